import { expectTypeOf } from 'expect-type';
import { notNullAt, type PathGuard } from 'nullwise';
import { test } from 'vitest';
import { some, Vault, type Book } from '../fixtures.js';

test('inline, it takes the item type from the call', () => {
  expectTypeOf(some<(Book | null)[]>().filter(notNullAt('title'))).toEqualTypeOf<(Book & { title: string })[]>();
  expectTypeOf(some<Book[]>().find(notNullAt('author.name', 'isbn'))).toEqualTypeOf<
    (Book & { readonly author: { name: string } } & { isbn: string }) | undefined
  >();
  expectTypeOf(some<(readonly [a: 1 | null, ...rest: 2[]])[]>().filter(notNullAt(0))).toEqualTypeOf<
    (readonly [a: 1, ...rest: 2[]])[]
  >();
  expectTypeOf(some<any[]>().filter(notNullAt('a'))).toEqualTypeOf<any[]>();
  // @ts-expect-error
  some<Book[]>().filter(notNullAt('titel'));
});

test('every narrows the array', () => {
  const books = some<Book[]>();
  if (books.every(notNullAt('title'))) expectTypeOf(books).toEqualTypeOf<(Book & { title: string })[]>();
  else expectTypeOf(books).toEqualTypeOf<Book[]>();
});

test('kept in a constant, it fits any type that has the path', () => {
  const hasTitle = notNullAt('title');
  const item = some<Book | Vault | { title?: 1 }>();
  if (hasTitle(item)) expectTypeOf(item.title).toEqualTypeOf<string | 1>();
  else expectTypeOf(item).toEqualTypeOf<Book | Vault | { title?: 1 }>();
  expectTypeOf(some<Book[]>().filter(hasTitle)).toEqualTypeOf<(Book & { title: string })[]>();
  // @ts-expect-error
  some<Vault[]>().filter(hasTitle);
  // @ts-expect-error
  hasTitle(some<Vault>());
});

test('a key that is one of several proves nothing', () => {
  expectTypeOf(some<Book[]>().filter(notNullAt(some<'title' | 'isbn'>()))).toEqualTypeOf<Book[]>();
  expectTypeOf(some<Book[]>().filter(notNullAt(...some<'title'[]>()))).toEqualTypeOf<Book[]>();
  expectTypeOf(notNullAt(some<string>())).toEqualTypeOf<(value: unknown) => boolean>();
});

test('generic bodies', () => {
  const hasTitle = notNullAt('title');
  <T extends Book>(books: (T | null)[]): [T, string][] =>
    books.filter(notNullAt('author.name')).map((book) => [book, book.author.name]);
  <T extends Book>(books: T[]): [T, string][] => books.filter(hasTitle).map((book) => [book, book.title]);
  <K, V>(entries: [K, V | null][]): [K, NonNullable<V>][] => entries.filter(notNullAt(1));
  <T, K extends keyof T>(items: T[], key: K): T[] => items.filter(notNullAt(key));
});

test('a constant can be annotated, as isolatedDeclarations asks', () => {
  const hasName: PathGuard<readonly ['author.name']> = notNullAt('author.name');
  expectTypeOf(some<Book[]>().filter(hasName)).toEqualTypeOf<(Book & { readonly author: { name: string } })[]>();
  // @ts-expect-error
  const hasOther: PathGuard<readonly ['author.name']> = notNullAt('title');
});
