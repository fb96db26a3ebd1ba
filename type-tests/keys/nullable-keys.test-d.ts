import { expectTypeOf } from 'expect-type';
import type { NullableKeys } from 'nullwise';
import { test } from 'vitest';
import { Vault, type Book, type Outcome, type Sku } from '../fixtures.js';

test('lists the keys that can read as absent', () => {
  expectTypeOf<NullableKeys<Book>>().toEqualTypeOf<'title' | 'isbn' | 'author'>();
  expectTypeOf<NullableKeys<Book, undefined>>().toEqualTypeOf<'isbn'>();
  expectTypeOf<NullableKeys<{ a: any; b: unknown; c: never; d: void; e: Sku }>>().toEqualTypeOf<'a' | 'b' | 'd'>();
  expectTypeOf<NullableKeys<Outcome>>().toEqualTypeOf<'value' | 'error'>();
  expectTypeOf<NullableKeys<Vault>>().toEqualTypeOf<'label'>();
  expectTypeOf<NullableKeys<{ [key: `x${string}`]: null; a: 1 }>>().toEqualTypeOf<`x${string}`>();
});

test('edges', () => {
  expectTypeOf<NullableKeys<unknown>>().toEqualTypeOf<never>();
  expectTypeOf<NullableKeys<never>>().toEqualTypeOf<never>();
  expectTypeOf<NullableKeys<void>>().toEqualTypeOf<never>();
  expectTypeOf<string>().toExtend<NullableKeys<any>>();
});

test('indexes a type parameter', () => {
  <T>(value: T, key: NullableKeys<T>) => value[key];
});
