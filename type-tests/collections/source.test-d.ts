import { expectTypeOf } from 'expect-type';
import { firstOrDefault, mapNotNull, partitionNotNull, whereNotNull } from 'nullwise';
import { single } from 'nullwise/maybe';
import { test } from 'vitest';
import { some } from '../fixtures.js';

const list = some<(string | null)[] | null | undefined>();

test('an absent source is an empty array', () => {
  expectTypeOf(whereNotNull(list)).toEqualTypeOf<string[]>();
  expectTypeOf(mapNotNull(list, (text) => text?.length)).toEqualTypeOf<number[]>();
  expectTypeOf(partitionNotNull(list)[0]).toEqualTypeOf<string[]>();
  expectTypeOf(firstOrDefault(list, 0)).toEqualTypeOf<string | 0 | null>();
  expectTypeOf(single(list)).toEqualTypeOf<string | null | undefined>();
});

test('a stream that may be absent may give its result at once', () => {
  expectTypeOf(firstOrDefault(some<AsyncIterable<1> | null>())).toEqualTypeOf<1 | undefined | Promise<1 | undefined>>();
});

test('a promise must be awaited', async () => {
  const later = some<Promise<string[]>>();
  // @ts-expect-error: a promise is no collection
  whereNotNull(later);
  whereNotNull(await later);
  // @ts-expect-error: a promise is no collection
  mapNotNull(later, () => 1);
  mapNotNull(await later, () => 1);
  // @ts-expect-error: a promise is no collection
  partitionNotNull(later);
  partitionNotNull(await later);
  // @ts-expect-error: a promise is no collection
  firstOrDefault(later);
  firstOrDefault(await later);
  // @ts-expect-error: a promise is no collection
  single(later);
  single(await later);
});
