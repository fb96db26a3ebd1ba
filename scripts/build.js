// Compiles src twice, one output file per source file, so that a bundler drops whatever a program does not import.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { tscOf } from './compilers.js';

const emit = (...flags) =>
  execFileSync(process.execPath, [tscOf('6.0'), '-p', '.', '--noEmit', 'false', ...flags], { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });
emit('--outDir', 'dist/esm');
emit('--outDir', 'dist/cjs', '--module', 'commonjs', '--moduleResolution', 'bundler');
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs", "sideEffects": false }\n');
