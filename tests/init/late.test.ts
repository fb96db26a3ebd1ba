import { late, NullError } from 'nullwise';
import { expect, test } from 'vitest';
import { ABSENT, PRESENT, thrownBy } from '../fixtures.js';

test('names itself when read too early', () => {
  const error = thrownBy(() => late('port').value);
  expect([error instanceof NullError, error.message, error.paths]).toStrictEqual([
    true,
    'Not initialized: port',
    ['port'],
  ]);
});

test('any write counts, and cells share nothing', () => {
  for (const value of [...PRESENT, ...ABSENT]) {
    const cell = late('cell');
    expect(cell.isInitialized).toBe(false);
    cell.value = value;
    expect([cell.isInitialized, cell.value]).toStrictEqual([true, value]);
  }
});
