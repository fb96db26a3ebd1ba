// A function of one value is a callback, whatever its caller hands it after that value.
import * as N from 'nullwise';
import * as M from 'nullwise/maybe';
import * as P from 'nullwise/parse';
import { expect, test } from 'vitest';
import { z } from 'zod';

const ROW = { a: null, b: undefined, c: 0 };

/** For each function, a value and its result. A parser that has options refuses a stray one, so it is not here. */
const CALLS = {
  allNotNull: [[0], true],
  assertDefined: [null, undefined],
  assertNotNull: [0, undefined],
  ensureDefined: [null, null],
  ensureNotNull: [0, 0],
  isDefined: [null, true],
  isNotNull: [0, true],
  isNotNullOrEmpty: [' ', true],
  isNotNullOrWhiteSpace: [' ', false],
  isNullOrEmpty: [' ', false],
  isNullOrWhiteSpace: [' ', true],
  isNullish: [null, true],
  nonNullable: [0, 0],
  nullToUndefined: [ROW, { a: undefined, b: undefined, c: 0 }],
  nullable: [0, 0],
  omitNullish: [ROW, { c: 0 }],
  omitNullishDeep: [[ROW], [{ c: 0 }]],
  omitUndefined: [ROW, { a: null, c: 0 }],
  omitUndefinedDeep: [[ROW], [{ a: null, c: 0 }]],
  undefinedToNull: [ROW, { a: null, b: null, c: 0 }],
  all: [[0], [0]],
  single: [[0], 0],
  toArray: [0, [0]],
  tryParseBoolean: ['true', true],
  tryParseChar: ['a', 'a'],
};

const CALLERS = {
  'an index and a list': (callback, value) => [value].map(callback)[0],
  'a string': (callback, value) => callback(value, 'key'),
  'a string and a record': (callback, value) => callback(value, 'key', { key: value }),
  'a symbol': (callback, value) => callback(value, Symbol('key')),
  'a context': (callback, value) => callback(value, { path: ['key'], report() {} }),
  'the context of zod': (callback, value) => z.unknown().transform(callback).parse(value),
};

const FUNCTIONS = { ...N, ...M, ...P };

test.each(Object.entries(CALLS).flatMap(([name, call]) => Object.keys(CALLERS).map((extra) => [name, extra, ...call])))(
  '%s ignores %s',
  (name, extra, value, result) => {
    expect(CALLERS[extra](FUNCTIONS[name], value)).toStrictEqual(result);
  },
);

test.each(Object.entries(CALLERS))('a chain and a function that was made ignore %s', async (_, call) => {
  expect(call(M.maybe, 0).value).toBe(0);
  const [chain] = call((...args) => [M.maybeAsync(...args)], 0);
  expect(await chain).toBe(0);
  expect([ROW, {}].map((row) => call(N.notNullAt('c'), row))).toStrictEqual([true, false]);
});

// A string or a symbol alone is a key to check.
test.each(Object.entries(CALLERS).filter(([extra]) => extra !== 'a string' && extra !== 'a symbol'))(
  'assertInitialized ignores %s',
  (_, call) => {
    expect(call(N.assertInitialized, {})).toBe(undefined);
  },
);
