import { hasAllOrNoneNotNull, hasAtLeastOneNotNull, hasAtMostOneNotNull, hasExactlyOneNotNull } from 'nullwise';
import { expect, test } from 'vitest';
import { ABSENT, PRESENT } from '../fixtures.js';

const GUARDS = [hasAtLeastOneNotNull, hasExactlyOneNotNull, hasAllOrNoneNotNull, hasAtMostOneNotNull];
const verdicts = (value, ...keys) => GUARDS.map((guard) => guard(value, ...keys));

test('each counts the present members among its keys, however falsy', () => {
  for (const value of PRESENT) {
    expect(verdicts({ a: null, b: undefined, other: value }, 'a', 'b', 'c')).toStrictEqual([false, false, true, true]);
    expect(verdicts({ a: null, b: value }, 'a', 'b', 'c')).toStrictEqual([true, true, false, true]);
    expect(verdicts({ a: value, b: value }, 'a', 'b', 'c')).toStrictEqual([true, false, false, false]);
    expect(verdicts({ a: value, b: value, c: value }, 'a', 'b', 'c')).toStrictEqual([true, false, true, false]);
  }
});

test('an absent value fails them all', () => {
  for (const value of ABSENT) expect(verdicts(value, 'a', 'b')).toStrictEqual([false, false, false, false]);
});

test('a key that is given twice counts once', () => {
  expect(hasExactlyOneNotNull({ a: 1, b: null }, 'a', 'a', 'b')).toBe(true);
  expect(hasAtMostOneNotNull({ a: 1, b: null }, 'a', 'a', 'b')).toBe(true);
  expect(hasExactlyOneNotNull(['x', null], 0, '0', 1)).toBe(true);
});

test('keys are symbols, getters and dotted names too, but not what every object inherits', () => {
  const key = Symbol('key');
  class Card {
    get number() {
      return 0;
    }
  }
  expect(hasExactlyOneNotNull({ [key]: 0 }, key, 'a')).toBe(true);
  expect(hasExactlyOneNotNull(new Card(), 'number', 'a')).toBe(true);
  expect(hasExactlyOneNotNull({ 'a.b': 0 }, 'a.b', 'a')).toBe(true);
  expect(hasAtMostOneNotNull(Object.assign(new Card(), { [key]: 0 }), 'number', key)).toBe(false);
  expect(hasAtMostOneNotNull({ a: 0 }, 'a', 'constructor')).toBe(true);
  expect(hasAtLeastOneNotNull({}, 'constructor', 'toString', '__proto__')).toBe(false);
});

test('an array of keys is refused', () => {
  for (const guard of GUARDS) expect(() => guard({ a: 1 }, ['a'])).toThrow('each key as an argument of its own');
});
