import { expectTypeOf } from 'expect-type';
import type { InitOnly } from 'nullwise';
import { test } from 'vitest';
import { some, type Book, type Cached } from '../fixtures.js';

test('the key is readonly, and keeps its optionality', () => {
  expectTypeOf<InitOnly<{ a?: 1; b: 2; readonly c: 3 }, 'a'>>().toEqualTypeOf<{
    readonly a?: 1;
    b: 2;
    readonly c: 3;
  }>();
  expectTypeOf<InitOnly<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<{ readonly a: 1 } | { readonly b: 2 }>();
  expectTypeOf<InitOnly<[1, ...2[]]>>().toEqualTypeOf<readonly [1, ...2[]]>();
  expectTypeOf(some<InitOnly<Cached>>()('key')).toEqualTypeOf<number>();
  // @ts-expect-error
  type Refused = InitOnly<Book, 'di'>;
});

test('a write is refused', () => {
  const book = some<InitOnly<Book, 'id'>>();
  book.title = '';
  // @ts-expect-error
  book.id = 1;
});

test('edges', () => {
  expectTypeOf<InitOnly<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<InitOnly<never>>().toEqualTypeOf<never>();
  expectTypeOf<InitOnly<void>>().toEqualTypeOf<void>();
});
