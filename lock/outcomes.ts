// Compiles cells against one build of the package.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { compileWithin } from '../scripts/compile-within.js';
import type { Cell } from './grid.js';
import { PRELUDE } from './subjects.js';

export type Outcome = 'compiles' | 'is refused' | 'hangs';

export interface Setup {
  /** The folder of the package's declarations. */
  declarations: string;
  /** The compiler's version. */
  ts: string;
  /** Whether `exactOptionalPropertyTypes` is on. */
  exact: boolean;
  /** How long one run of the compiler may take. It only ends a hang. */
  seconds: number;
}

/** Into how many parts a batch that hangs is cut, to find the cells that do. */
const PARTS = 8;

async function compile(cells: Cell[], { declarations, ts, exact, seconds }: Setup): Promise<string | undefined> {
  mkdirSync('.tmp', { recursive: true });
  const folder = mkdtempSync(resolve('.tmp', 'lock-'));
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: exact,
    target: 'es2022',
    lib: ['es2022'],
    module: 'preserve',
    types: [],
    noEmit: true,
    skipLibCheck: true,
    paths: {
      nullwise: [resolve(declarations, 'index.d.ts')],
      'nullwise/maybe': [resolve(declarations, 'maybe/index.d.ts')],
    },
  };
  const lines = cells.map(({ program }, index) => `namespace cell${index} { ${program} }`);
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(folder, 'cells.ts'), [PRELUDE, ...lines].join('\n'));
  try {
    return await compileWithin(seconds, ts, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What becomes of each cell. They are compiled together, one a line. */
export async function outcomesOf(cells: Cell[], setup: Setup): Promise<Outcome[]> {
  if (cells.length === 0) return [];
  const output = await compile(cells, setup);
  if (output === undefined) return cells.length === 1 ? ['hangs'] : outcomesInParts(cells, setup);
  // A type that is too large for the compiler can give an error that names no line.
  if (/^error TS2\d{3}/m.test(output)) return cells.length === 1 ? ['is refused'] : outcomesInParts(cells, setup);

  const outcomes = cells.map((): Outcome => 'compiles');
  for (const [error, line, code] of output.matchAll(/^(?:cells\.ts\((\d+),\d+\): |\S.*)?error TS(\d+).*/gm)) {
    // After an error of syntax, the compiler checks nothing.
    const isSyntax = /^1\d{3}$/.test(code);
    if (line === undefined || line === '1' || isSyntax) throw new Error(`The grid itself is wrong: ${error}`);
    outcomes[Number(line) - 2] = 'is refused';
  }
  return outcomes;
}

async function outcomesInParts(cells: Cell[], setup: Setup): Promise<Outcome[]> {
  const size = Math.ceil(cells.length / PARTS);
  const outcomes: Outcome[] = [];
  for (let start = 0; start < cells.length; start += size)
    outcomes.push(...(await outcomesOf(cells.slice(start, start + size), setup)));
  return outcomes;
}

/** Maps items with one job running on each core, and keeps their order. */
export async function mapOnAllCores<Item, Result>(items: Item[], job: (item: Item) => Promise<Result>) {
  const results: Result[] = [];
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await job(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}
