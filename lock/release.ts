import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { tscOf } from '../scripts/compilers.js';

/** The folder of a commit's declarations. They are built once, from the project's history. */
export function declarationsOf(commit: string): string {
  const folder = resolve('.tmp', `release-${commit}`);
  const declarations = join(folder, 'dist');
  if (existsSync(declarations)) return declarations;

  const input = execFileSync('git', ['archive', commit, 'src', 'tsconfig.json', 'package.json'], {
    maxBuffer: 2 ** 26,
  });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '-C', folder], { input });
  const flags = ['--noEmit', 'false', '--emitDeclarationOnly', '--noCheck', '--outDir', declarations];
  execFileSync(process.execPath, [tscOf('6.0'), '-p', folder, ...flags], { stdio: 'inherit' });
  return declarations;
}
