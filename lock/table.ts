// A table says what became of each cell in one release, on TypeScript 7.1. It has one mark for each cell.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { GRID, type Cell } from './grid.js';
import { mapOnAllCores, outcomesOf, type Outcome } from './outcomes.js';
import { declarationsOf } from './release.js';

export const TABLE_COMPILER = '7.1';
const FOLDER = 'lock/tables';

/** What each mark stands for, without and with `exactOptionalPropertyTypes`. */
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

export function readTables(): Table[] {
  return readdirSync(FOLDER).map((name) => ({
    commit: basename(name, '.json'),
    ...JSON.parse(readFileSync(join(FOLDER, name), 'utf8')),
  }));
}

/** What became of a cell in a release, or `undefined` if the cell is newer than the table. */
export function recorded({ columns, rows }: Table, { subject, column }: Cell, exact: boolean): Outcome | undefined {
  return MARKS[rows[subject]?.[columns.indexOf(column)]]?.[exact ? 1 : 0];
}

function markOf(plain: Outcome, exact: Outcome | undefined): string {
  return Object.keys(MARKS).find((mark) => MARKS[mark][0] === plain && MARKS[mark][1] === exact) ?? '!';
}

/** Compiles the whole grid against a commit, and writes its table. */
export async function record(commit: string, seconds: number): Promise<void> {
  const setup = { declarations: declarationsOf(commit), ts: TABLE_COMPILER, seconds };
  const rows = await mapOnAllCores(GRID, async (cells) => {
    const plain = await outcomesOf(cells, { ...setup, exact: false });
    // Finding a hang is slow, so it is done once.
    const finished = cells.filter((_, index) => plain[index] !== 'hangs');
    const exact = await outcomesOf(finished, { ...setup, exact: true });
    const marks = cells.map((cell, index) => markOf(plain[index], exact[finished.indexOf(cell)]));
    return [cells[0].subject, marks.join('')];
  });
  // The row of a type has every column. That of a function lacks the last ones.
  const table = { columns: GRID[0].map(({ column }) => column), rows: Object.fromEntries(rows) };
  writeFileSync(join(FOLDER, `${commit}.json`), `${JSON.stringify(table, null, 2)}\n`);
}
