import { firstOrDefault } from 'nullwise';
import { expect, test } from 'vitest';
import { ABSENT, PRESENT, streamOf, watched } from '../fixtures.js';

test('the first item wins, even an absent one', async () => {
  for (const value of [...ABSENT, ...PRESENT]) expect(firstOrDefault([value], 'fallback')).toBe(value);
  expect([firstOrDefault([]), firstOrDefault(new Set(), 0), await firstOrDefault(streamOf([]), 0)]).toStrictEqual([
    undefined,
    0,
    0,
  ]);
});

test('reads one item, and closes the source', async () => {
  for (const isAsync of [false, true]) {
    const { state, source } = watched((index) => index, isAsync);
    expect([await firstOrDefault(source), state]).toStrictEqual([0, { read: 1, closed: true }]);
  }
});
