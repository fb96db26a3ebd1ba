import { expectTypeOf } from 'expect-type';
import type { NullableProps, Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, Vault, type Book, type Cached, type Sku } from '../fixtures.js';

test('chosen keys, with their modifiers', () => {
  expectTypeOf<NullableProps<{ readonly a: Sku; b?: 2; c: 3 }, 'a' | 'b', null>>().toEqualTypeOf<{
    readonly a: Sku | null;
    b?: 2 | null;
    c: 3;
  }>();
  expectTypeOf<NullableProps<{ a: 1 } | { b: 2 }, 'a'>>().toEqualTypeOf<{ a: 1 | Nullish } | { b: 2 }>();
  expectTypeOf<NullableProps<Record<string, 1>, string, null>>().toEqualTypeOf<{ [key: string]: 1 | null }>();
  expectTypeOf<NullableProps<[1, 2], 1, null>>().toEqualTypeOf<[1, 2 | null]>();
  type Twin = NullableProps<Book, 'id'>;
  // @ts-expect-error
  type Refused = NullableProps<Book, 'di'>;
});

test('a function stays callable, and a class loses only its private members', () => {
  expectTypeOf(some<NullableProps<Cached>>()('key')).toEqualTypeOf<number>();
  expectTypeOf<NullableProps<Vault, 'items', null>['items']>().toEqualTypeOf<(string | null)[] | null>();
});

test('edges', () => {
  expectTypeOf<NullableProps<any>>().toEqualTypeOf<any>();
  expectTypeOf<NullableProps<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<NullableProps<never>>().toEqualTypeOf<never>();
  expectTypeOf<NullableProps<void>>().toEqualTypeOf<void>();
});

test('a generic body reads the member', () => {
  <T extends Book>(book: NullableProps<T, 'id', null>): number | null => book.id;
});
