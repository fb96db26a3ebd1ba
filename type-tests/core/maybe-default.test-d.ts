import { expectTypeOf } from 'expect-type';
import type { MaybeDefault } from 'nullwise';
import { test } from 'vitest';
import type { Book, Sku } from '../fixtures.js';

test('adds the default only where the type lacks it', () => {
  expectTypeOf<MaybeDefault<boolean>>().toEqualTypeOf<boolean>();
  expectTypeOf<MaybeDefault<Sku>>().toEqualTypeOf<Sku | undefined>();
  expectTypeOf<MaybeDefault<Book | null>>().toEqualTypeOf<Book | null>();
  expectTypeOf<MaybeDefault<5>>().toEqualTypeOf<0 | 5>();
  expectTypeOf<MaybeDefault<Book, 'none'>>().toEqualTypeOf<Book | 'none'>();
});

test('edges', () => {
  expectTypeOf<MaybeDefault<any>>().toEqualTypeOf<any>();
  expectTypeOf<MaybeDefault<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<MaybeDefault<never>>().toEqualTypeOf<never>();
});

test('a generic body can give a T, but not take one for granted', () => {
  <T>(value: T): MaybeDefault<T> => value;
  // @ts-expect-error
  <T>(value: MaybeDefault<T>): T => value;
});
