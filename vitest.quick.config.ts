// The run-time tests that read the source, need no build and start no other program.
import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, mergeConfig } from 'vitest/config';
import config from './vitest.config.js';

/** A test reaches the built package, a compiler or a peer's types through one of these. */
const SLOW_IMPORT = /from '(typescript|[./]+\/(child|tools|bench\/.+|soundness\/.+)\.js)';/;

const slow = readdirSync('tests', { recursive: true, encoding: 'utf8' })
  .map((name) => `tests/${name.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts') && SLOW_IMPORT.test(readFileSync(file, 'utf8')));

export default mergeConfig(config, defineConfig({ test: { exclude: slow } }));
