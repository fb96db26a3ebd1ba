import { whereNotNull } from 'nullwise';
import { expect, test } from 'vitest';
import { collect, foreign, PRESENT, streamOf, watched } from '../fixtures.js';

test('an array gives a new array of the same items', () => {
  const items = Object.freeze([null, ...PRESENT, , undefined]);
  expect(whereNotNull(items)).toStrictEqual(PRESENT);
  const row = { a: 0 };
  expect(whereNotNull([null, { a: null }, row], 'a')[0]).toBe(row);
  expect(whereNotNull(foreign('[null, 1]'))).toStrictEqual([1]);
});

test('an iterable is read on demand, and closed on break', () => {
  const { state, source } = watched((index) => (index % 2 ? { index } : null));
  const kept = whereNotNull(source, 'index');
  expect(state.read).toBe(0);
  const [first] = kept;
  expect([first, state]).toStrictEqual([{ index: 1 }, { read: 2, closed: true }]);
});

test('an async iterable is read on demand, and closed on break', async () => {
  const { state, source } = watched((index) => (index % 2 ? index : null), true);
  for await (const item of whereNotNull(source)) if (item > 1) break;
  expect(state).toStrictEqual({ read: 4, closed: true });
});

test('a lazy result follows its source each time it is read', () => {
  const set = new Set([null, 1]);
  const kept = whereNotNull(set);
  expect([[...kept], set.add(2) && [...kept]]).toStrictEqual([[1], [1, 2]]);
  expect([...whereNotNull('ab')]).toStrictEqual(['a', 'b']);
});

test('a source of both kinds can be read both ways', async () => {
  const kept = whereNotNull({
    [Symbol.iterator]: () => [1, null].values(),
    [Symbol.asyncIterator]: () => streamOf([2, null]),
  });
  expect([[...kept], await collect(kept)]).toStrictEqual([[1], [2]]);
});

test('refuses what is not iterable, at once', () => {
  for (const source of [1, true, {}]) expect(() => whereNotNull(source)).toThrow('Expected an array or an iterable');
});
