import { expectTypeOf } from 'expect-type';
import type { NonNullableKeys } from 'nullwise';
import { test } from 'vitest';
import { Vault, type Book, type Outcome, type Sku } from '../fixtures.js';

test('lists the keys that never read as absent', () => {
  expectTypeOf<NonNullableKeys<Book>>().toEqualTypeOf<'id'>();
  expectTypeOf<NonNullableKeys<Book, null>>().toEqualTypeOf<'id' | 'isbn'>();
  expectTypeOf<NonNullableKeys<{ a: any; b: unknown; c: never; d: void; readonly e: Sku }>>().toEqualTypeOf<
    'c' | 'e'
  >();
  expectTypeOf<NonNullableKeys<Outcome>>().toEqualTypeOf<'value' | 'error'>();
  expectTypeOf<NonNullableKeys<Vault>>().toEqualTypeOf<'items' | 'lock'>();
  expectTypeOf<NonNullableKeys<{ [key: string]: number; a: 1 }>>().toEqualTypeOf<'a'>();
});

test('edges', () => {
  expectTypeOf<NonNullableKeys<any>>().toEqualTypeOf<never>();
  expectTypeOf<NonNullableKeys<unknown>>().toEqualTypeOf<never>();
  expectTypeOf<NonNullableKeys<never>>().toEqualTypeOf<never>();
  expectTypeOf<NonNullableKeys<void>>().toEqualTypeOf<never>();
});

test('indexes a type parameter', () => {
  <T>(value: T, key: NonNullableKeys<T>) => value[key];
});

test('a primitive has none', () => {
  expectTypeOf<NonNullableKeys<string | number>>().toEqualTypeOf<never>();
});
