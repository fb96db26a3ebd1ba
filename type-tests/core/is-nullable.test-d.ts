import { expectTypeOf } from 'expect-type';
import type { IsNullable } from 'nullwise';
import { test } from 'vitest';
import type { Book, Sku } from '../fixtures.js';

test('answers for the whole union', () => {
  expectTypeOf<IsNullable<Book | null>>().toEqualTypeOf<true>();
  expectTypeOf<IsNullable<Book | Sku | 0>>().toEqualTypeOf<false>();
  expectTypeOf<IsNullable<Book | null, undefined>>().toEqualTypeOf<false>();
  expectTypeOf<IsNullable<readonly null[]>>().toEqualTypeOf<false>();
});

test('edges', () => {
  expectTypeOf<IsNullable<any>>().toEqualTypeOf<true>();
  expectTypeOf<IsNullable<unknown>>().toEqualTypeOf<true>();
  expectTypeOf<IsNullable<never>>().toEqualTypeOf<false>();
  expectTypeOf<IsNullable<void>>().toEqualTypeOf<true>();
  expectTypeOf<IsNullable<void, null>>().toEqualTypeOf<false>();
});
