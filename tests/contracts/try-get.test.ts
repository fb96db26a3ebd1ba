import { tryGet } from 'nullwise';
import { expect, test } from 'vitest';
import { ABSENT, foreign, PRESENT, unreachable } from '../fixtures.js';

test('tells a stored value from a missing key', () => {
  const key = {};
  for (const value of [...ABSENT, ...PRESENT]) {
    expect([
      tryGet(new Map([[key, value]]), key),
      tryGet(new WeakMap([[key, value]]), key),
      tryGet({ a: value }, 'a'),
    ]).toStrictEqual(Array(3).fill([true, value]));
  }
  expect([
    tryGet(new Map(), 'size'),
    tryGet(new WeakMap(), key),
    tryGet({}, '__proto__'),
    tryGet([, 1], 0),
  ]).toStrictEqual(Array(4).fill([false, undefined]));
});

test('a map from another realm is a map, and a record of functions is not', () => {
  expect(tryGet(foreign('new Map([[1, 2]])'), 1)).toStrictEqual([true, 2]);
  expect(tryGet({ has: unreachable, get: unreachable }, 'get')).toStrictEqual([true, unreachable]);
});
