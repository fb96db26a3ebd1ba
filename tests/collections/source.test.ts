import { firstOrDefault, mapNotNull, partitionNotNull, whereNotNull } from 'nullwise';
import { single } from 'nullwise/maybe';
import { expect, test } from 'vitest';
import { ABSENT, unreachable } from '../fixtures.js';

const CALLS = {
  whereNotNull: (source) => whereNotNull(source),
  'whereNotNull with a path': (source) => whereNotNull(source, 'node'),
  mapNotNull: (source) => mapNotNull(source, unreachable),
  partitionNotNull: (source) => partitionNotNull(source, 'node'),
  firstOrDefault: (source) => firstOrDefault(source, 7),
  single,
};

test.each(Object.entries(CALLS))('%s takes an absent source for an empty array', (_, call) => {
  for (const source of ABSENT) expect(call(source)).toStrictEqual(call([]));
});

test.each(Object.entries(CALLS))('%s refuses what is no collection, and says to await a promise', (_, call) => {
  for (const source of [0, false, {}, { length: 0 }, () => []]) expect(() => call(source)).toThrow(/an iterable$/);
  for (const source of [Promise.resolve([]), { then() {} }]) expect(() => call(source)).toThrow('await it first');
});

test('each absent source gives an array of its own', () => {
  expect(whereNotNull(null)).not.toBe(whereNotNull(null));
});
