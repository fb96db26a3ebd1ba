import { expectTypeOf } from 'expect-type';
import type { InitRequired } from 'nullwise';
import { test } from 'vitest';
import { Vault, type Book } from '../fixtures.js';

test('the key is required, and keeps its null and its readonly', () => {
  expectTypeOf<InitRequired<{ readonly a?: 1 | null; b?: 2; c: undefined }, 'a' | 'c'>>().toEqualTypeOf<{
    readonly a: 1 | null;
    b?: 2;
    c: undefined;
  }>();
  expectTypeOf<InitRequired<{ a?: 1 } | { b?: 2 }>>().toEqualTypeOf<{ a: 1 } | { b: 2 }>();
  expectTypeOf<InitRequired<Record<string, 1>, 'a'>>().toEqualTypeOf<{ [key: string]: 1; a: 1 }>();
  expectTypeOf<InitRequired<Vault & { a?: 1 }, 'a'>>().toExtend<Vault & { a: 1 }>();
  // @ts-expect-error
  type Refused = InitRequired<Book, 'isnb'>;
});

test('edges', () => {
  expectTypeOf<InitRequired<any>>().toEqualTypeOf<any>();
  expectTypeOf<InitRequired<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<InitRequired<never>>().toEqualTypeOf<never>();
  expectTypeOf<InitRequired<void>>().toEqualTypeOf<void>();
  <T extends Book>(book: InitRequired<T, 'isbn'>): string => book.isbn;
});

test('a tuple stays a tuple', () => {
  expectTypeOf<InitRequired<[a?: 1 | null, b?: 2], 0>>().toEqualTypeOf<[a: 1 | null, b?: 2]>();
});
