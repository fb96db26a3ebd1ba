import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^nullwise$/, replacement: source('index.ts') },
      { find: /^nullwise\/(maybe|parse)$/, replacement: source('$1/index.ts') },
    ],
  },
  test: {
    // Some tests run a compiler or a database. No test is timed: this only ends one that hangs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    include: ['tests/**/*.test.ts'],
    env: { TZ: 'Pacific/Chatham' },
    // By default one core is left free, which on two cores means one file at a time.
    maxWorkers: availableParallelism(),
    maxConcurrency: availableParallelism(),
  },
});
