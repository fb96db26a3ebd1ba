import { expectTypeOf } from 'expect-type';
// `void` is absent, for every guard and collection.
import * as N from 'nullwise';
import * as M from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('guards of a value', () => {
  const [a, b, c, d] = some<[Book | void, Book | void, Book | void, Book | void]>();
  if (N.isNotNull(a)) expectTypeOf(a).toEqualTypeOf<Book>();
  else expectTypeOf(a).toEqualTypeOf<void>();
  if (N.isDefined(b)) expectTypeOf(b).toEqualTypeOf<Book>();
  else expectTypeOf(b).toEqualTypeOf<void>();
  if (N.isNullish(c)) expectTypeOf(c).toEqualTypeOf<void>();
  else expectTypeOf(c).toEqualTypeOf<Book>();
  expectTypeOf(N.ensureNotNull(d)).toEqualTypeOf<Book>();
  N.assertNotNull(d);
  expectTypeOf(d).toEqualTypeOf<Book>();
});

test('one-sided guards', () => {
  const text = some<string | void>();
  if (N.isNotNullOrEmpty(text)) expectTypeOf(text).toEqualTypeOf<string & N.Tested<string>>();
  else expectTypeOf(text).toEqualTypeOf<string | void>();
  (line: string | void) => {
    if (N.isNullOrWhiteSpace(line)) expectTypeOf(line).toEqualTypeOf<(string & N.Tested<string>) | undefined | void>();
    else expectTypeOf(line).toEqualTypeOf<string>();
  };
});

test('paths', () => {
  const held = some<{ text: string | void; book: Book | void; list: (string | void)[] } | void>();
  const proved = N.ensureHasNotNull(held, 'text', 'book.title', 'list.*');
  expectTypeOf(proved.text).toEqualTypeOf<string>();
  expectTypeOf(proved.book.title).toEqualTypeOf<string>();
  expectTypeOf(proved.list).toEqualTypeOf<string[]>();
  const pair = some<[string | void, number | void]>();
  if (N.allNotNull(pair)) expectTypeOf(pair).toEqualTypeOf<[string, number]>();
  else expectTypeOf(pair).toEqualTypeOf<[string | void, number | void]>();
  const book = some<Book | void>();
  if (N.hasNotNull(book, 'title')) expectTypeOf(book.title).toEqualTypeOf<string>();
  else expectTypeOf(book).toEqualTypeOf<Book | void>();
  const other = some<Book | void>();
  if (N.hasAtLeastOneNotNull(other, 'title')) expectTypeOf(other.title).toEqualTypeOf<string>();
  else expectTypeOf(other).toEqualTypeOf<Book | void>();
});

test('collections', () => {
  const list = some<(Book | void)[]>();
  expectTypeOf(N.whereNotNull(list)).toEqualTypeOf<Book[]>();
  expectTypeOf(N.whereNotNull(list, 'title').map((book) => book.title)).toEqualTypeOf<string[]>();
  expectTypeOf(list.filter(N.notNullAt('title')).map((book) => book.title)).toEqualTypeOf<string[]>();
  expectTypeOf(N.mapNotNull(list, (book) => book)).toEqualTypeOf<Book[]>();
  expectTypeOf(N.mapNotNull(some<AsyncIterable<1>>(), async () => some<Book | void>())).toEqualTypeOf<
    AsyncIterable<Book>
  >();
  expectTypeOf(N.partitionNotNull(list)).toEqualTypeOf<[present: Book[], rest: undefined[]]>();
  expectTypeOf(N.whereNotNull(some<(1 | null)[] | void>())).toEqualTypeOf<1[]>();
});

test('fallbacks', () => {
  const caught = some<string | void>();
  expectTypeOf(N.coalesce(caught, some<number>())).toEqualTypeOf<string | number>();
  expectTypeOf(M.orElse(caught, () => 'a')).toEqualTypeOf<string>();
  expectTypeOf(M.toArray(caught)).toEqualTypeOf<string[]>();
  expectTypeOf(M.all([caught, caught])).toEqualTypeOf<[string, string] | undefined>();
});
