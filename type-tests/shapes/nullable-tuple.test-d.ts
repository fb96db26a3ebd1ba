import { expectTypeOf } from 'expect-type';
import type { NullableTuple, Nullish } from 'nullwise';
import { test } from 'vitest';
import { Vault, type Sku } from '../fixtures.js';

test('every element gains the absent values', () => {
  expectTypeOf<NullableTuple<[Sku, ...1[]]>>().toEqualTypeOf<[Sku | Nullish, ...(1 | Nullish)[]]>();
  expectTypeOf<NullableTuple<readonly [1, 2?], null>>().toEqualTypeOf<readonly [1 | null, (2 | null)?]>();
  expectTypeOf<NullableTuple<[1] | readonly Vault[], null>>().toEqualTypeOf<[1 | null] | readonly (Vault | null)[]>();
  expectTypeOf<NullableTuple<RegExpMatchArray, null>>().toEqualTypeOf<(string | null)[]>();
});

test('edges', () => {
  expectTypeOf<NullableTuple<[any, unknown, never], null>>().toEqualTypeOf<[any, unknown, null]>();
  expectTypeOf<NullableTuple<never>>().toEqualTypeOf<never>();
});

test('a generic body can make one', () => {
  <A>(value: A): NullableTuple<[A, A]> => [value, null];
});
