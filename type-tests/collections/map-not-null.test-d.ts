import { expectTypeOf } from 'expect-type';
import { mapNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, type Author, type Book } from '../fixtures.js';

test('drops the absent results', () => {
  expectTypeOf(mapNotNull(some<readonly Book[]>(), (book, index) => (index ? book.title : book.isbn))).toEqualTypeOf<
    string[]
  >();
  expectTypeOf(mapNotNull(some<Set<Book>>(), (book) => book.author)).toEqualTypeOf<Iterable<Author>>();
  <T, R>(items: T[], map: (item: T) => R | null): NonNullable<R>[] => mapNotNull(items, map);
});

test('only an async source awaits its results', () => {
  expectTypeOf(mapNotNull(some<AsyncIterable<Book>>(), async (book) => book.title)).toEqualTypeOf<
    AsyncIterable<string>
  >();
  expectTypeOf(mapNotNull(some<Book[]>(), async (book) => book.title)).toEqualTypeOf<Promise<string | null>[]>();
});

test('infers through a generic callback', () => {
  const same = <T>(value: T): T => value;
  expectTypeOf(mapNotNull(some<(string | null)[]>(), same)).toEqualTypeOf<string[]>();
});
