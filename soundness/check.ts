// Generates cases, runs them, and has the compiler check each real value against the type that it inferred.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tscOf } from '../scripts/compilers.js';
import { CALLS } from './calls.js';
import type { Library } from './case.js';
import { CORRELATED } from './correlated.js';
import { Random } from './random.js';
import { WRAPPERS } from './wrappers.js';

export interface Options {
  cases: number;
  seed: number;
  /** The compiler's version. */
  ts: string;
  /** The folder of the library's source. */
  source: string;
}

export interface Failure {
  index: number;
  exact: boolean;
  text: string;
  problem: string;
}

const BATCH = 250;
const HEAD = `import * as N from 'nullwise';
import * as M from 'nullwise/maybe';
import { addsNoKey, given, holds, present, refuses, sym, Secret, Tone, type Callback, type Chars, type Id, type Read, type Unmarked } from 'prelude';`;

function generate(library: Library, seed: number, index: number, exact: boolean): Failure {
  const random = new Random(Math.imul(seed, 0x85ebca6b) + Math.imul(index, 0xc2b2ae35));
  const declarations: string[] = [];
  try {
    const body = random.pick([...CALLS, ...CORRELATED, ...WRAPPERS])({ ...library, random, exact, declarations });
    return { index, exact, text: [...declarations, body].join('\n'), problem: '' };
  } catch (error) {
    return { index, exact, text: '', problem: `The call threw: ${error instanceof Error ? error.stack : error}` };
  }
}

/** Compiles cases, one file each, and notes the first error of each. */
async function compile(cases: Failure[], { ts, source }: Options): Promise<void> {
  mkdirSync('.tmp', { recursive: true });
  const folder = mkdtempSync(resolve('.tmp', 'soundness-'));
  const paths = {
    nullwise: [resolve(source, 'index.ts')],
    'nullwise/maybe': [resolve(source, 'maybe/index.ts')],
    prelude: [resolve('soundness/prelude.ts')],
  };
  const strictest = { exactOptionalPropertyTypes: cases[0].exact, noUncheckedIndexedAccess: cases[0].exact };
  const compilerOptions = {
    strict: true,
    ...strictest,
    lib: ['es2022'],
    target: 'es2022',
    module: 'nodenext',
    types: [],
    noEmit: true,
    skipLibCheck: true,
    paths,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  for (const { index, text } of cases) writeFileSync(join(folder, `${index}.ts`), `${HEAD}\n${text}\n`);

  const [failed, output] = await new Promise<[boolean, string]>((done) =>
    execFile(
      process.execPath,
      [tscOf(ts), '-p', '.', '--pretty', 'false'],
      { cwd: folder, maxBuffer: 2 ** 28 },
      (error, out, err) => done([!!error, out + err]),
    ),
  );
  rmSync(folder, { recursive: true });

  const errors = output.split(/\n(?=\S)/).filter((each) => each.trim());
  if (failed && errors.length === 0) throw new Error('The compiler failed without a message');
  for (const error of errors) {
    const owner = cases.find(({ index }) => error.startsWith(`${index}.ts(`));
    if (!owner) throw new Error(`The compiler reported an error outside any case:\n${error}`);
    owner.problem ||= error.replace(/^\S+?\((\d+),\d+\): /, (_, line) => `line ${line - 3}: `).trim();
  }
}

/** The cases that fail, shortest first. Every other batch is compiled in the strictest mode. */
export async function check(options: Options): Promise<Failure[]> {
  const load = (entry: string): Promise<never> =>
    import(pathToFileURL(resolve(options.source, entry)).href) as Promise<never>;
  const library: Library = { N: await load('index.ts'), M: await load('maybe/index.ts') };
  const failures: Failure[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < options.cases) {
      const start = next;
      next += BATCH;
      const exact = (start / BATCH) % 2 === 1;
      const cases = Array.from({ length: Math.min(BATCH, options.cases - start) }, (_, offset) =>
        generate(library, options.seed, start + offset, exact),
      );
      await compile(cases, options);
      failures.push(...cases.filter(({ problem }) => problem));
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 8) }, work));
  return failures.sort((a, b) => a.text.length - b.text.length || a.index - b.index);
}
