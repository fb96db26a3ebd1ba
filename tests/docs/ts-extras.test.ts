// The row of docs/coming-from-other-libraries.md for assertDefined.
import { assertDefined as ours, NullError } from 'nullwise';
import { assertDefined as theirs } from 'ts-extras';
import { expect, test } from 'vitest';

test('both let null through, and they throw different errors for undefined', () => {
  expect(() => theirs(null)).not.toThrow();
  expect(() => ours(null)).not.toThrow();
  expect(() => theirs(undefined)).toThrow(TypeError);
  expect(() => ours(undefined)).toThrow(NullError);
});
