// Holds a build to the tables of the releases.
import { isExcused } from './corrected.js';
import { batchesOf, sampleOf, SHEETS } from './grid.js';
import { mapOnAllCores, outcomesOf, type Outcome, type Setup } from './outcomes.js';
import { declarationsOf } from './release.js';
import type { Cell, Sheet } from './sheet.js';
import { readTables, recorded, TABLE_COMPILER, type Table } from './table.js';

export interface Options extends Omit<Setup, 'exact'> {
  /** The sheets to try. By default, all. */
  sheets?: Sheet[];
  /** Only the subjects whose names hold this text are tried, whether or not they are in the sample. */
  only?: string;
  /** Whether to try every combination, and not just the sample. */
  all?: boolean;
}

const promised = ({ isMisuse }: Cell): Outcome => (isMisuse ? 'is refused' : 'compiles');

async function breaksIn(cells: Cell[], tables: Table[], setup: Setup): Promise<string[]> {
  const promisers = (cell: Cell): Table[] =>
    tables.filter(
      (table) => recorded(table, cell, setup.exact) === promised(cell) && !isExcused(cell, table.commit, setup.exact),
    );
  const locked = cells.filter((cell) => promisers(cell).length > 0);
  const outcomes = await outcomesOf(
    locked.map(({ program }) => program),
    setup,
  );

  const breaks: string[] = [];
  for (const [index, cell] of locked.entries()) {
    if (outcomes[index] === promised(cell)) continue;
    for (const { commit } of promisers(cell)) {
      if (setup.ts !== TABLE_COMPILER && !(await keptIn(commit, cell, setup))) continue;
      const mode = setup.exact ? ', with exactOptionalPropertyTypes' : '';
      const change = `It ${promised(cell)} in ${commit}, and now it ${outcomes[index]}`;
      breaks.push(`${cell.subject}, ${cell.column}${mode}\n${change}:\n  ${cell.program}`);
      break;
    }
  }
  return breaks;
}

// Compilers differ, so on another one the release itself is asked.
async function keptIn(commit: string, cell: Cell, setup: Setup): Promise<boolean> {
  const [outcome] = await outcomesOf([cell.program], { ...setup, declarations: declarationsOf(commit) });
  return outcome === promised(cell);
}

/** A report for each use that has stopped compiling, and each misuse that has started to. */
export async function check({ sheets = SHEETS, only, all = false, ...setup }: Options): Promise<string[]> {
  const jobs = sheets.flatMap((sheet) => {
    const tables = readTables(sheet);
    const rows = all || only !== undefined ? sheet.rows : sampleOf(sheet);
    const batches = batchesOf(rows.filter(([{ subject }]) => subject.includes(only ?? '')));
    return batches.flatMap((cells) => [false, true].map((exact) => ({ cells, tables, exact })));
  });
  if (jobs.length === 0) throw new Error(`No subject of the grid holds "${only}"`);
  return (await mapOnAllCores(jobs, ({ cells, tables, exact }) => breaksIn(cells, tables, { ...setup, exact }))).flat();
}
