// Compiles small programs against one build of the package.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { compileWithin } from '../scripts/compile-within.js';
import { PRELUDE } from './prelude.js';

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

/** Into how many parts a batch that hangs is cut, to find the programs that do. */
const PARTS = 12;

// Installed like this, with only its entry points open, the package makes a declaration that names a hidden type fail.
function install(declarations: string, folder: string): void {
  const root = join(folder, 'node_modules/nullwise');
  const exports = { '.': './dist/index.js', './maybe': './dist/maybe/index.js', './parse': './dist/parse/index.js' };
  mkdirSync(root, { recursive: true });
  writeFileSync(join(root, 'package.json'), JSON.stringify({ name: 'nullwise', exports }));
  symlinkSync(resolve(declarations), join(root, 'dist'), 'junction');
}

async function compile(programs: string[], { declarations, ts, exact, seconds }: Setup): Promise<string | undefined> {
  mkdirSync('.tmp', { recursive: true });
  const folder = mkdtempSync(resolve('.tmp', 'lock-'));
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: exact,
    target: 'es2022',
    lib: ['es2022'],
    module: 'preserve',
    types: [],
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'out',
    skipLibCheck: true,
    preserveSymlinks: true,
  };
  const lines = programs.map((program, index) => `export namespace cell${index} { ${program} }`);
  install(declarations, folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['cells.ts'] }));
  writeFileSync(join(folder, 'cells.ts'), [PRELUDE, ...lines].join('\n'));
  try {
    return await compileWithin(seconds, ts, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What becomes of each program. They are compiled together, one a line. */
export async function outcomesOf(programs: string[], setup: Setup): Promise<Outcome[]> {
  if (programs.length === 0) return [];
  const output = await compile(programs, setup);
  if (output === undefined) return programs.length === 1 ? ['hangs'] : outcomesInParts(programs, setup);
  // A type that is too large for the compiler can give an error that names no line.
  if (/^error TS2\d{3}/m.test(output)) return programs.length === 1 ? ['is refused'] : outcomesInParts(programs, setup);

  const outcomes = programs.map((): Outcome => 'compiles');
  for (const [error, line, code] of output.matchAll(/^(?:cells\.ts\((\d+),\d+\): |\S.*)?error TS(\d+).*/gm)) {
    // After an error of syntax, the compiler checks nothing. The later codes of that series come from the checker.
    const isSyntax = Number(code) < 1200;
    if (line === undefined || line === '1' || isSyntax) throw new Error(`The grid itself is wrong: ${error}`);
    outcomes[Number(line) - 2] = 'is refused';
  }
  return outcomes;
}

async function outcomesInParts(programs: string[], setup: Setup): Promise<Outcome[]> {
  const size = Math.ceil(programs.length / PARTS);
  const outcomes: Outcome[] = [];
  for (let start = 0; start < programs.length; start += size)
    outcomes.push(...(await outcomesOf(programs.slice(start, start + size), setup)));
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
