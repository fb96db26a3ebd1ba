// Holds a build to the tables of the releases.
import { wasWrong } from './corrected.js';
import { GRID, type Cell } from './grid.js';
import { mapOnAllCores, outcomesOf, type Outcome, type Setup } from './outcomes.js';
import { declarationsOf } from './release.js';
import { readTables, recorded, TABLE_COMPILER, type Table } from './table.js';

export interface Options extends Omit<Setup, 'exact'> {
  /** Only the subjects whose names hold this text are tried. */
  only?: string;
}

const promised = ({ isMisuse }: Cell): Outcome => (isMisuse ? 'is refused' : 'compiles');

async function breaksIn(row: Cell[], tables: Table[], setup: Setup): Promise<string[]> {
  const promisers = (cell: Cell): Table[] =>
    tables.filter((table) => recorded(table, cell, setup.exact) === promised(cell));
  const locked = row.filter((cell) => promisers(cell).length > 0 && !wasWrong(cell));
  const outcomes = await outcomesOf(locked, setup);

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
  const [outcome] = await outcomesOf([cell], { ...setup, declarations: declarationsOf(commit) });
  return outcome === promised(cell);
}

/** A report for each use that has stopped compiling, and each misuse that has started to. */
export async function check({ only = '', ...setup }: Options): Promise<string[]> {
  const tables = readTables();
  const rows = GRID.filter(([{ subject }]) => subject.includes(only));
  if (rows.length === 0) throw new Error(`No subject of the grid holds "${only}"`);
  const jobs = rows.flatMap((row) => [false, true].map((exact) => ({ row, exact })));
  return (await mapOnAllCores(jobs, ({ row, exact }) => breaksIn(row, tables, { ...setup, exact }))).flat();
}
