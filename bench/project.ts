// Counts instantiations through a compiler's command, which serves TypeScript 7.1 as well as 6.0.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tscOf } from '../scripts/compilers.js';

export interface Compiled {
  count: number;
  /** The first line of each error, without its position. */
  errors: string[];
}

const OPTIONS = {
  strict: true,
  target: 'es2022',
  types: [],
  noEmit: true,
  skipLibCheck: true,
  skipDefaultLibCheck: true,
};

/** Compiles the `index.ts` that `fill` puts in a folder. The folder lies inside the project, so it finds `nullwise`. */
export function compileProject(version: string, options: object, fill: (folder: string) => void): Compiled {
  mkdirSync('.tmp', { recursive: true });
  const folder = mkdtempSync(resolve('.tmp', 'bench-'));
  try {
    fill(folder);
    const config = { compilerOptions: { ...OPTIONS, ...options }, files: ['index.ts'] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    // Each thread of 7.1 has its own checker, and would repeat some of the work.
    const flags = ['--extendedDiagnostics', '--pretty', 'false', ...(version === '7.1' ? ['--singleThreaded'] : [])];
    const { stdout, stderr } = spawnSync(process.execPath, [tscOf(version), ...flags], {
      cwd: folder,
      encoding: 'utf8',
    });
    const count = /^Instantiations:\s+(\d+)/m.exec(stdout)?.[1];
    if (count === undefined) throw new Error(`The compiler gave no count:\n${stdout}${stderr}`);
    const errors = stdout.split('\n').filter((line) => /error TS\d+/.test(line));
    return { count: Number(count), errors: errors.map((line) => line.replace(/\(\d+,\d+\)/, '')) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
