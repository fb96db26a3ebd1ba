import { all, bind, filter, map, match, orElse, single, tap, toArray } from 'nullwise/maybe';
import { expect, test } from 'vitest';
import { ABSENT, PRESENT, unreachable, watched } from '../fixtures.js';

test('an absent value passes through, and no callback runs', () => {
  for (const value of ABSENT) {
    for (const step of [map, bind, filter, tap]) expect(step(value, unreachable)).toBe(value);
    expect([
      orElse(value, () => 1),
      match(value, { notNull: unreachable, isNull: (absent) => [absent] }),
      toArray(value),
    ]).toStrictEqual([1, [value], []]);
  }
});

test('a falsy value is present', () => {
  for (const value of PRESENT) {
    const wrap = (present) => [present];
    expect([
      map(value, wrap),
      bind(value, wrap),
      match(value, { notNull: wrap, isNull: unreachable }),
      toArray(value),
    ]).toStrictEqual(Array(4).fill([value]));
    expect([
      filter(value, () => true),
      tap(value, () => null),
      orElse(value, unreachable),
      single([value]),
    ]).toStrictEqual(Array(4).fill(value));
    expect(filter(value, () => false)).toBe(undefined);
  }
});

test('single refuses a second item, even an absent one, and closes the source', () => {
  const { state, source } = watched(() => undefined);
  expect(() => single(source)).toThrow(RangeError);
  expect(state).toStrictEqual({ read: 2, closed: true });
});

test('all gives its argument if nothing in it is absent', () => {
  for (const values of [PRESENT, { ...PRESENT }, [], {}]) expect(all(values)).toBe(values);
  for (const values of [
    [0, null],
    [, 0],
    { a: undefined },
    { [Symbol()]: null },
    new (class {
      get a() {
        return null;
      }
    })(),
  ])
    expect(all(values)).toBeUndefined();
});
