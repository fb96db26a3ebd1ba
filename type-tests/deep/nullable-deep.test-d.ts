import { expectTypeOf } from 'expect-type';
import type { NullableDeep, Nullish } from 'nullwise';
import { test } from 'vitest';
import { Vault, type Cached, type Json, type Sku } from '../fixtures.js';

test('adds the absent values to every member, but not to the whole', () => {
  expectTypeOf<NullableDeep<{ readonly a?: readonly [Sku, ...{ b: 1 }[]] }, null>>().toEqualTypeOf<{
    readonly a?: readonly [Sku | null, ...({ b: 1 | null } | null)[]] | null;
  }>();
  expectTypeOf<NullableDeep<Map<string, Set<1>>, null>>().toEqualTypeOf<Map<string, Set<1 | null> | null>>();
  expectTypeOf<NullableDeep<Record<string, 1> | 2[]>>().toEqualTypeOf<
    { [key: string]: 1 | Nullish } | (2 | Nullish)[]
  >();
  expectTypeOf<NullableDeep<[URL, Vault, Cached, Error], null>>().toEqualTypeOf<
    [URL | null, Vault | null, Cached | null, Error | null]
  >();
  expectTypeOf<Json>().toExtend<NullableDeep<Json>>();
});

test('edges', () => {
  expectTypeOf<NullableDeep<any>>().toEqualTypeOf<any>();
  expectTypeOf<NullableDeep<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<NullableDeep<never>>().toEqualTypeOf<never>();
  expectTypeOf<NullableDeep<void>>().toEqualTypeOf<void>();
});

test('Object stays whole, although it requires no key', () => {
  // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
  expectTypeOf<NullableDeep<Object>>().toEqualTypeOf<Object>();
});
