import { allowNull, disallowNull, nonNullable, nullable, NullError } from 'nullwise';
import { expect, test } from 'vitest';
import { ABSENT, PRESENT } from '../fixtures.js';

test('allowNull keeps a falsy value, and resets on an absent one', () => {
  const cell = allowNull('fallback');
  for (const [written, read] of [
    ...PRESENT.map((value) => [value, value]),
    ...ABSENT.map((value) => [value, 'fallback']),
  ]) {
    cell.value = written;
    expect(cell.value).toBe(read);
  }
  expect(() => allowNull(null)).toThrow(NullError);
});

test('disallowNull refuses an absent value, and keeps the one before', () => {
  const cell = disallowNull(0);
  for (const value of ABSENT) expect(() => (cell.value = value)).toThrow(NullError);
  expect([cell.value, disallowNull().value]).toStrictEqual([0, undefined]);
});

test('nullable and nonNullable give their argument back', () => {
  for (const value of PRESENT) expect([nullable(value), nonNullable(value)]).toStrictEqual([value, value]);
});
