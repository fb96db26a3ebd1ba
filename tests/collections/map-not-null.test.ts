import { mapNotNull } from 'nullwise';
import { expect, test } from 'vitest';
import { collect, PRESENT, streamOf, unreachable, watched } from '../fixtures.js';

test('every kind of source gives the index of the source item', async () => {
  const pick = (item, index) => (item ? index : null);
  const items = [0, 1, 0, 1];
  expect([
    mapNotNull(items, pick),
    [...mapNotNull(items.values(), pick)],
    await collect(mapNotNull(streamOf(items), pick)),
  ]).toStrictEqual(Array(3).fill([1, 3]));
  expect(mapNotNull(PRESENT, (item) => item)).toStrictEqual(PRESENT);
});

test('an async source awaits each result before it checks it', async () => {
  expect(await collect(mapNotNull(streamOf([0, 1]), async (item) => item || null))).toStrictEqual([1]);
});

test('a callback that throws closes the source', () => {
  const { state, source } = watched(() => 1);
  expect(() => [...mapNotNull(source, unreachable)]).toThrow('should not be called');
  expect(state.closed).toBe(true);
});
