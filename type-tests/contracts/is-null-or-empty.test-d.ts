import { expectTypeOf } from 'expect-type';
import { isNullOrEmpty, type NullishOf, type Tested } from 'nullwise';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('false proves presence', () => {
  const value = some<Sku | readonly 1[] | Set<1> | null>();
  if (isNullOrEmpty(value)) expectTypeOf(some<NullishOf<typeof value>>()).toEqualTypeOf<null>();
  else expectTypeOf(value).toEqualTypeOf<Sku | readonly 1[] | Set<1>>();
  const list = some<1[] | null>();
  if (isNullOrEmpty(list)) expectTypeOf(list).toEqualTypeOf<(1[] & Tested<1[]>) | null>();
  else expectTypeOf(list).toEqualTypeOf<1[]>();
  // @ts-expect-error
  isNullOrEmpty(some<number | null>());
});

test('a generic body', () => {
  <T extends string | null>(text: T): number => (isNullOrEmpty(text) ? 0 : text.length);
});
