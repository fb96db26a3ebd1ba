import { withDefaults } from 'nullwise';
import { expect, test } from 'vitest';
import { PRESENT } from '../fixtures.js';

test('fills only what is absent, and changes neither argument', () => {
  for (const value of PRESENT) expect(withDefaults({ value }, { value: 'default' })).toStrictEqual({ value });
  expect(
    withDefaults(Object.freeze({ a: null, b: undefined, d: null }), Object.freeze({ a: 1, b: 2, c: 3 })),
  ).toStrictEqual({ a: 1, b: 2, c: 3, d: null });
});

test('an absent default is used as ?? would use it', () => {
  expect(withDefaults({ a: null, b: 1 }, { a: undefined, b: null })).toStrictEqual({ a: undefined, b: 1 });
});

test('what every object inherits is not a value', () => {
  const settled = withDefaults({}, JSON.parse('{"toString":1,"constructor":2,"__proto__":3}'));
  expect(Object.entries(settled)).toStrictEqual([
    ['toString', 1],
    ['constructor', 2],
    ['__proto__', 3],
  ]);
});

test('symbol keys and getters count on both sides', () => {
  const key = Symbol('key');
  class Options {
    get port() {
      return 1;
    }
    get host() {
      return null;
    }
  }
  const settled = withDefaults(new Options(), { port: 2, host: 'a', [key]: 3 });
  expect([settled.port, settled.host, settled[key]]).toStrictEqual([1, 'a', 3]);
  expect(withDefaults({}, new Options()).port).toBe(1);
});

test('absent options give a copy of the defaults', () => {
  const defaults = Object.freeze({ port: 80, host: null });
  for (const options of [null, undefined]) {
    expect(withDefaults(options, defaults)).toStrictEqual({ port: 80, host: null });
    expect(withDefaults(options, defaults)).not.toBe(defaults);
  }
});

test.each([undefined, null])('defaults that are %s give a copy of the value', (defaults) => {
  const options = { port: 0, host: null };
  expect(withDefaults(options, defaults)).toStrictEqual(options);
  expect(withDefaults(options, defaults)).not.toBe(options);
  expect(withDefaults(null, defaults)).toStrictEqual({});
});

test('a getter is read once, and the copy does not follow it', () => {
  let reads = 0;
  const props = {
    get count() {
      return ++reads;
    },
  };
  const settled = withDefaults(props, { count: 0 });
  expect([settled.count, settled.count, reads]).toEqual([1, 1, 1]);
});
