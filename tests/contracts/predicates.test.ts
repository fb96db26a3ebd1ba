import {
  isNotNullOrEmpty,
  isNotNullOrWhiteSpace,
  isNullOrEmpty,
  isNullOrWhiteSpace,
  notNullIfNotNull,
  notNullWhen,
} from 'nullwise';
import { expect, test } from 'vitest';
import { ABSENT, PRESENT, unreachable } from '../fixtures.js';

test('notNullWhen answers for absent values, and hands the rest to the test', () => {
  for (const when of [true, false]) {
    for (const value of ABSENT) expect(notNullWhen(when, unreachable)(value)).toBe(!when);
    for (const value of PRESENT)
      expect(notNullWhen(when, (given, extra) => Object.is(given, value) && extra === 1)(value, 1)).toBe(true);
  }
});

test('notNullIfNotNull passes absent values through', () => {
  for (const value of ABSENT) expect(notNullIfNotNull(unreachable)(value)).toBe(value);
  for (const value of PRESENT) expect(notNullIfNotNull((...args) => args)(value, 1)).toStrictEqual([value, 1]);
});

test('isNullOrEmpty', () => {
  expect([...ABSENT, '', [], new Map(), new Set(), new Uint8Array()].every(isNullOrEmpty)).toBe(true);
  expect([' ', [null], new Map([[0, 0]]), new Set([0])].some(isNullOrEmpty)).toBe(false);
});

test('isNullOrWhiteSpace', () => {
  expect([...ABSENT, '', ' \t\r\n', '\u00a0\u3000\u0085\ufeff'].every(isNullOrWhiteSpace)).toBe(true);
  expect(['0', ' a ', '\u200b'].some(isNullOrWhiteSpace)).toBe(false);
});

test('isNotNullOrEmpty and isNotNullOrWhiteSpace go to filter', () => {
  const values = [null, undefined, '', ' ', [], [null], new Set(), new Map([[0, 0]])];
  expect(values.filter(isNotNullOrEmpty)).toStrictEqual([' ', [null], new Map([[0, 0]])]);
  expect([null, undefined, '', ' \t\u00a0', ' a', '0'].filter(isNotNullOrWhiteSpace)).toStrictEqual([' a', '0']);
});
