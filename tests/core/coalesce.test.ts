import { coalesce } from 'nullwise';
import { expect, test } from 'vitest';
import { PRESENT } from '../fixtures.js';

test('gives the first present argument, however falsy', () => {
  for (const value of PRESENT) expect(coalesce(null, undefined, value, 'later')).toBe(value);
});

test('with none present it gives the last, as ?? does', () => {
  expect([coalesce(undefined, null), coalesce(null, undefined), coalesce(null), coalesce()]).toStrictEqual([
    null,
    undefined,
    null,
    undefined,
  ]);
});
