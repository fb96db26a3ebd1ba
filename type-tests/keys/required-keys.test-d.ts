import { expectTypeOf } from 'expect-type';
import type { RequiredKeys } from 'nullwise';
import { test } from 'vitest';
import { tag, Vault, type Book, type Cached, type Sku } from '../fixtures.js';

test('lists the keys that must be there', () => {
  expectTypeOf<RequiredKeys<Book>>().toEqualTypeOf<'id' | 'title' | 'author'>();
  expectTypeOf<RequiredKeys<{ 1: undefined; [tag]: 1; toString?: () => string }>>().toEqualTypeOf<1 | typeof tag>();
  expectTypeOf<RequiredKeys<Vault>>().toEqualTypeOf<'label' | 'items' | 'lock'>();
  expectTypeOf<RequiredKeys<Cached>>().toEqualTypeOf<'hits'>();
  expectTypeOf<RequiredKeys<{ a: 1 } | { a?: 1; b: 1 } | null>>().toEqualTypeOf<'a' | 'b'>();
  expectTypeOf<Extract<RequiredKeys<readonly [1, 2?, ...3[]]>, `${number}` | number>>().toEqualTypeOf<'0'>();
});

test('leaves out every kind of index signature', () => {
  expectTypeOf<RequiredKeys<{ [key: string]: 1; a: 1 }>>().toEqualTypeOf<'a'>();
  expectTypeOf<RequiredKeys<{ [key: number]: 1; [key: symbol]: 1; a: 1 }>>().toEqualTypeOf<'a'>();
  expectTypeOf<RequiredKeys<{ [key: `data-${string}`]: 1; a: 1 }>>().toEqualTypeOf<'a'>();
  expectTypeOf<RequiredKeys<Record<Sku, 1>>>().toEqualTypeOf<never>();
});

test('edges', () => {
  expectTypeOf<RequiredKeys<any>>().toEqualTypeOf<never>();
  expectTypeOf<RequiredKeys<unknown>>().toEqualTypeOf<never>();
  expectTypeOf<RequiredKeys<never>>().toEqualTypeOf<never>();
  expectTypeOf<RequiredKeys<void>>().toEqualTypeOf<never>();
});

test('indexes a type parameter', () => {
  <T>(value: T, key: RequiredKeys<T>) => value[key];
});
