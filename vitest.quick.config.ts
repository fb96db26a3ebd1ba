// The run-time tests that need no build and start no compiler.
import { defineConfig, mergeConfig } from 'vitest/config';
import config from './vitest.config.js';

const SLOW = [
  'tests/*.test.ts',
  'tests/{docs,editor,package}/**',
  '**/{lateinit,large,frozen,look-alikes,engines}.test.ts',
];

export default mergeConfig(config, defineConfig({ test: { exclude: SLOW } }));
