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

test('a key in place of the callback is refused at once, whatever the source, with the call that takes one', () => {
  for (const source of [[{ id: 1 }], [], null, new Set(), streamOf([])]) {
    expect(() => mapNotNull(source, 'id')).toThrow(
      new TypeError("mapNotNull needs a function. To filter by a key, use whereNotNull(source, 'id')"),
    );
    for (const other of [undefined, 0, Symbol('id'), ['team', 'id']])
      expect(() => mapNotNull(source, other)).toThrow(/needs a function.*whereNotNull\(source, key\)/);
  }
});
