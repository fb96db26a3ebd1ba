import { expectTypeOf } from 'expect-type';
import type { Nullish, NullishOf } from 'nullwise';
import { test } from 'vitest';
import { Vault, type Book, type Json, type Sku } from '../fixtures.js';

test('gives the absent values that a type has', () => {
  expectTypeOf<NullishOf<Json>>().toEqualTypeOf<null>();
  expectTypeOf<NullishOf<Book['isbn']>>().toEqualTypeOf<undefined>();
  expectTypeOf<NullishOf<Sku | Vault | [null]>>().toEqualTypeOf<never>();
  expectTypeOf<NullishOf<1 | null | undefined, null>>().toEqualTypeOf<null>();
});

test('edges', () => {
  expectTypeOf<NullishOf<any>>().toEqualTypeOf<null | undefined>();
  expectTypeOf<NullishOf<unknown>>().toEqualTypeOf<null | undefined>();
  expectTypeOf<NullishOf<never>>().toEqualTypeOf<never>();
  expectTypeOf<NullishOf<void>>().toEqualTypeOf<undefined>();
  expectTypeOf<NullishOf<{}>>().toEqualTypeOf<never>();
});

test('a generic body knows that it is absent', () => {
  <T>(value: NullishOf<T>): Nullish => value;
});
