import { expectTypeOf } from 'expect-type';
import type { NonNullableProps, Nullish } from 'nullwise';
import { test } from 'vitest';
import { tag, Vault, type Author, type Book, type Cached, type Sku } from '../fixtures.js';

test('chosen keys, with their modifiers', () => {
  expectTypeOf<NonNullableProps<Book, 'isbn' | 'author'>>().toEqualTypeOf<{
    id: number;
    title: string | null;
    isbn: string;
    readonly author: Author;
  }>();
  expectTypeOf<NonNullableProps<{ a?: 1 | null; b: 2 | Nullish }, 'a' | 'b', null>>().toEqualTypeOf<{
    a?: 1;
    b: 2 | undefined;
  }>();
  expectTypeOf<NonNullableProps<{ 1: Sku | null; [tag]?: 2 }>>().toEqualTypeOf<{ 1: Sku; [tag]: 2 }>();
  type Twin = NonNullableProps<Book, 'title'>;
  // @ts-expect-error
  type Refused = NonNullableProps<Book, 'titel'>;
});

test('keeps unions, classes, call signatures and index signatures', () => {
  expectTypeOf<NonNullableProps<{ a: 1 | null } | { b: null } | null, 'a'>>().toEqualTypeOf<
    { a: 1 } | { b: null } | null
  >();
  expectTypeOf<NonNullableProps<Vault, 'label'>>().toEqualTypeOf<Vault & { label: string }>();
  expectTypeOf<NonNullableProps<Cached>>().toEqualTypeOf<Cached & { hits: number }>();
  expectTypeOf<NonNullableProps<Record<string, 1 | null>, 'a'>>().toEqualTypeOf<{ [key: string]: 1 | null; a: 1 }>();
  expectTypeOf<NonNullableProps<readonly [1 | null, 2 | null], '1'>>().toEqualTypeOf<readonly [1 | null, 2]>();
});

test('edges', () => {
  expectTypeOf<NonNullableProps<{ a: any; b: unknown; c: never }>>().toEqualTypeOf<{ a: any; b: {}; c: never }>();
  expectTypeOf<NonNullableProps<any>>().toEqualTypeOf<any>();
  expectTypeOf<NonNullableProps<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<NonNullableProps<never>>().toEqualTypeOf<never>();
  expectTypeOf<NonNullableProps<void>>().toEqualTypeOf<void>();
});

test('a generic body reads the member', () => {
  <T extends Book>(book: NonNullableProps<T, 'title'>): string => book.title;
  // @ts-expect-error
  <T extends Book>(book: NonNullableProps<T, 'title'>): string => book.isbn;
});
