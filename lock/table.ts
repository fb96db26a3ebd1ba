// A table says what became of each cell of one sheet in one release, on TypeScript 7.1. It has one mark for each cell.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { batchesOf } from './grid.js';
import { mapOnAllCores, outcomesOf, type Outcome, type Setup } from './outcomes.js';
import { declarationsOf } from './release.js';
import type { Cell, Sheet } from './sheet.js';

export const TABLE_COMPILER = '7.1';
const FOLDER = 'lock/tables';

/** What each mark stands for, without and with `exactOptionalPropertyTypes`. A space is no cell. */
const MARKS: Record<string, [plain: Outcome, exact: Outcome]> = {
  '#': ['compiles', 'compiles'],
  p: ['compiles', 'is refused'],
  e: ['is refused', 'compiles'],
  '.': ['is refused', 'is refused'],
  '!': ['hangs', 'hangs'],
};

export interface Table {
  commit: string;
  columns: string[];
  /** For each subject, the marks in the order of the columns. */
  rows: Record<string, string>;
}

const fileOf = (commit: string, sheet: Sheet): string => join(FOLDER, commit, `${sheet.name}.json`);

/** The tables of the releases for which a sheet was recorded. */
export function readTables(sheet: Sheet): Table[] {
  return readdirSync(FOLDER)
    .filter((commit) => existsSync(fileOf(commit, sheet)))
    .map((commit) => ({ commit, ...JSON.parse(readFileSync(fileOf(commit, sheet), 'utf8')) }));
}

/** What became of a cell in a release, or `undefined` if the cell is newer than the table. */
export function recorded({ columns, rows }: Table, { subject, column }: Cell, exact: boolean): Outcome | undefined {
  return MARKS[rows[subject]?.[columns.indexOf(column)]]?.[exact ? 1 : 0];
}

function markOf(plain: Outcome, exact: Outcome | undefined): string {
  return Object.keys(MARKS).find((mark) => MARKS[mark][0] === plain && MARKS[mark][1] === exact) ?? '!';
}

const programsOf = (cells: Cell[]): string[] => cells.map(({ program }) => program);

async function marksOf(cells: Cell[], setup: Omit<Setup, 'exact'>): Promise<[Cell, string][]> {
  const plain = await outcomesOf(programsOf(cells), { ...setup, exact: false });
  // Finding a hang is slow, so it is done once.
  const finished = cells.filter((_, index) => plain[index] !== 'hangs');
  const exact = await outcomesOf(programsOf(finished), { ...setup, exact: true });
  return cells.map((cell, index) => [cell, markOf(plain[index], exact[finished.indexOf(cell)])]);
}

/** Compiles a whole sheet against a commit, and writes its table. */
export async function record(commit: string, sheet: Sheet, seconds: number): Promise<void> {
  const setup = { declarations: declarationsOf(commit), ts: TABLE_COMPILER, seconds };
  const marks = new Map((await mapOnAllCores(batchesOf(sheet.rows), (cells) => marksOf(cells, setup))).flat());
  const columns = [...new Set(sheet.rows.flat().map(({ column }) => column))];
  const rows = sheet.rows.map((cells) => {
    const byColumn = new Map(cells.map((cell) => [cell.column, marks.get(cell)]));
    return [cells[0].subject, columns.map((column) => byColumn.get(column) ?? ' ').join('')];
  });
  const file = fileOf(commit, sheet);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify({ columns, rows: Object.fromEntries(rows) }, null, 2)}\n`);
}
