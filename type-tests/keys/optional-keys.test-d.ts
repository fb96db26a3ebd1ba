import { expectTypeOf } from 'expect-type';
import type { OptionalKeys } from 'nullwise';
import { test } from 'vitest';
import { tag, Vault, type Book } from '../fixtures.js';

test('lists the keys that may be missing', () => {
  expectTypeOf<OptionalKeys<Book>>().toEqualTypeOf<'isbn'>();
  expectTypeOf<OptionalKeys<{ a: undefined; readonly [tag]?: never; 1?: any }>>().toEqualTypeOf<typeof tag | 1>();
  expectTypeOf<OptionalKeys<{ a: 1 } | { a?: 1; b: 1 }>>().toEqualTypeOf<'a'>();
  expectTypeOf<OptionalKeys<[1, 2?, ...3[]]>>().toEqualTypeOf<'1'>();
  expectTypeOf<OptionalKeys<Vault>>().toEqualTypeOf<never>();
  expectTypeOf<OptionalKeys<{ [key: `data-${string}`]: undefined; a?: 1 }>>().toEqualTypeOf<'a'>();
});

test('edges', () => {
  expectTypeOf<OptionalKeys<any>>().toEqualTypeOf<never>();
  expectTypeOf<OptionalKeys<unknown>>().toEqualTypeOf<never>();
  expectTypeOf<OptionalKeys<never>>().toEqualTypeOf<never>();
  expectTypeOf<OptionalKeys<void>>().toEqualTypeOf<never>();
});

test('indexes a type parameter', () => {
  <T>(value: T, key: OptionalKeys<T>) => value[key];
});
