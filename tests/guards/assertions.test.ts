import { inspect } from 'node:util';
import {
  assertDefined,
  assertHasNotNull,
  assertNotNull,
  ensureDefined,
  ensureHasNotNull,
  ensureNotNull,
  NullError,
} from 'nullwise';
import { expect, test } from 'vitest';
import { ABSENT, PRESENT, thrownBy, unreachable } from '../fixtures.js';

test('a present value passes, and the message is not made', () => {
  for (const value of PRESENT) expect(ensureNotNull(value, unreachable)).toBe(value);
});

test('an absent value throws the message, or the error, that was given', () => {
  for (const value of ABSENT) {
    expect(() => assertNotNull(value)).toThrow(new NullError('Null or undefined: the value'));
    expect(() => assertNotNull(value, 'gone')).toThrow(new NullError('gone'));
    expect(() => assertNotNull(value, () => 'made')).toThrow(new NullError('made'));
    expect(() => ensureNotNull(value, () => new RangeError('mine'))).toThrow(new RangeError('mine'));
  }
  expect(() => [1, null].map(ensureNotNull)).toThrow('Null or undefined: the value');
});

test('one error names every missing path, and none of the data', () => {
  const value = { token: 'secret-value', users: { 'secret-key': null }, ok: 0 };
  const error = thrownBy(() => assertHasNotNull(value, 'a', 'ok', 'users.*', ['x', 1], Symbol('id')));
  expect(error).toBeInstanceOf(NullError);
  expect(error.paths).toStrictEqual(['a', 'users.*', 'x.1', 'Symbol(id)']);
  expect(error.message).toBe('Null or undefined: a, users.*, x.1, Symbol(id)');
  expect(inspect(error, { showHidden: true, depth: 5 })).not.toContain('secret');
});

test('an absent value fails every path, and fails with none', () => {
  expect(thrownBy(() => ensureHasNotNull(null, 'a', 'b')).paths).toStrictEqual(['a', 'b']);
  expect(() => ensureHasNotNull(undefined)).toThrow(NullError);
});

test('the value itself comes back', () => {
  const value = { a: 0 };
  expect(ensureHasNotNull(value, 'a')).toBe(value);
});

test('ensureDefined and assertDefined refuse only undefined', () => {
  for (const value of [...PRESENT, null]) expect(ensureDefined(value, unreachable)).toBe(value);
  expect([null, 0].map(ensureDefined)).toEqual([null, 0]);
  expect(thrownBy(() => [null, undefined].map(ensureDefined))).toStrictEqual(new NullError('Undefined: the value'));
  expect(() => assertDefined(undefined, 'unset')).toThrow(new NullError('unset'));
  expect(() => assertDefined(undefined, () => new RangeError('mine'))).toThrow(new RangeError('mine'));
});
