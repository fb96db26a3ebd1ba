import { partitionNotNull } from 'nullwise';
import { expect, test } from 'vitest';
import { streamOf } from '../fixtures.js';

test('splits every kind of source in one pass', async () => {
  const items = [{ a: 0 }, null, { a: null }, { a: 1 }];
  const halves = [
    [{ a: 0 }, { a: 1 }],
    [null, { a: null }],
  ];
  expect([
    partitionNotNull(items, 'a'),
    partitionNotNull(items.values(), 'a'),
    await partitionNotNull(streamOf(items), 'a'),
  ]).toStrictEqual([halves, halves, halves]);
  expect(partitionNotNull([0, , null])).toStrictEqual([[0], [undefined, null]]);
});
