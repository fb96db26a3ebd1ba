import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { check } from '../soundness/check.js';
import { FAULTS } from '../soundness/faults.js';

test('500 generated cases agree with their types', async () => {
  expect(await check({ cases: 500, seed: 1, ts: '6.0', source: 'src' })).toEqual([]);
});

test.each(FAULTS)('the fault "$name" still has its one place in the source', ({ file, right }) => {
  expect(readFileSync(`src/${file}`, 'utf8').split(right)).toHaveLength(2);
});
