import { allNotNull, isDefined, isNotNull, isNullish } from 'nullwise';
import { expect, test } from 'vitest';
import { ABSENT, PRESENT } from '../fixtures.js';

test('falsy values are present', () => {
  for (const value of PRESENT) {
    expect([
      isNotNull(value),
      isNullish(value),
      isDefined(value),
      allNotNull([value]),
      allNotNull({ value }),
    ]).toStrictEqual([true, false, true, true, true]);
  }
});

test('null and undefined are not', () => {
  expect(ABSENT.map((value) => [isNotNull(value), isNullish(value), isDefined(value)])).toStrictEqual([
    [false, true, true],
    [false, true, false],
  ]);
  for (const value of ABSENT) expect([value, [0, value], { value }].some(allNotNull)).toBe(false);
});
