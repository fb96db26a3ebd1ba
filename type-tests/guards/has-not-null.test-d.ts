import { expectTypeOf } from 'expect-type';
import { assertHasNotNull, hasNotNull, type Tested } from 'nullwise';
import { test } from 'vitest';
import { some, type Book, type Box, type Outcome, type Sku } from '../fixtures.js';

test('narrows along a path, and leaves the false branch whole', () => {
  const book = some<Book | null>();
  if (hasNotNull(book, 'author.name', 'isbn'))
    expectTypeOf(book).toEqualTypeOf<Book & { readonly author: { name: string } } & { isbn: string }>();
  else expectTypeOf(book).toEqualTypeOf<Book | null>();
});

test('picks the members of a union in both branches', () => {
  const outcome = some<Outcome>();
  if (hasNotNull(outcome, 'value')) expectTypeOf(outcome.error).toEqualTypeOf<null>();
  else expectTypeOf(outcome).toEqualTypeOf<{ value: null; error: Error }>();
  const pair = some<[1, null] | [null, 2]>();
  if (hasNotNull(pair, 0)) expectTypeOf(pair).toEqualTypeOf<[1, null]>();
  else expectTypeOf(pair).toEqualTypeOf<[null, 2]>();
});

test('a key that is one of several proves only that the value is present', () => {
  const book = some<Book | null>();
  if (hasNotNull(book, some<'id' | 'title'>())) expectTypeOf(book).toEqualTypeOf<Book & Tested<Book>>();
  else expectTypeOf(book).toEqualTypeOf<Book | null>();
  if (hasNotNull(book, some<string>(), some<number>(), some<symbol>(), some<any>()))
    expectTypeOf(book.title).toEqualTypeOf<string | null>();
  else expectTypeOf(book).toEqualTypeOf<Book | null>();
});

test('a spread list and a pattern prove nothing', () => {
  const book = some<Book>();
  if (hasNotNull(book, ...some<'title'[]>())) expectTypeOf(book.title).toEqualTypeOf<string | null>();
  else expectTypeOf(book).toEqualTypeOf<Book>();
  const cells = some<{ rows: (1 | null)[] }>();
  if (hasNotNull(cells, `rows.${some<number>()}`)) expectTypeOf(cells.rows).toEqualTypeOf<(1 | null)[]>();
  else expectTypeOf(cells).toEqualTypeOf<{ rows: (1 | null)[] }>();
});

test('an exact key beside a wide one narrows the true branch alone', () => {
  const outcome = some<Outcome>();
  if (hasNotNull(outcome, 'value', some<string>())) expectTypeOf(outcome.value).toEqualTypeOf<number>();
  else expectTypeOf(outcome).toEqualTypeOf<Outcome>();
});

test('a spread tuple is exact', () => {
  const book = some<Book>();
  if (hasNotNull(book, ...(['title', 'isbn'] as const)))
    expectTypeOf(book).toEqualTypeOf<Book & { title: string } & { isbn: string }>();
  else expectTypeOf(book).toEqualTypeOf<Book>();
});

test('any never makes the false branch never', () => {
  const root = some<any>();
  if (hasNotNull(root, 'a.b')) expectTypeOf(root).toEqualTypeOf<any>();
  else expectTypeOf(root).toEqualTypeOf<any>();
  const member = some<{ a: any }>();
  if (hasNotNull(member, 'a')) expectTypeOf(member.a).toEqualTypeOf<any>();
  else expectTypeOf(member).toEqualTypeOf<{ a: any }>();
  const deep = some<{ a: any }>();
  if (hasNotNull(deep, 'a.b')) expectTypeOf(deep.a).toEqualTypeOf<any>();
  else expectTypeOf(deep).toEqualTypeOf<{ a: any }>();
  const slot = some<[any]>();
  if (hasNotNull(slot, 0)) expectTypeOf(slot[0]).toEqualTypeOf<any>();
  else expectTypeOf(slot).toEqualTypeOf<[any]>();
  const record = some<Record<string, any>>();
  if (hasNotNull(record, 'a')) expectTypeOf(record.a).toEqualTypeOf<any>();
  else expectTypeOf(record).toEqualTypeOf<Record<string, any>>();
});

test('unknown stays open for the next check', () => {
  const value = some<unknown>();
  if (hasNotNull(value, 'a.b') && hasNotNull(value, 'c')) expectTypeOf([value.a.b, value.c]).toEqualTypeOf<{}[]>();
  else expectTypeOf(value).toEqualTypeOf<unknown>();
});

test('a key of a record or an array may be missing', () => {
  const record = some<Record<string, 1>>();
  if (hasNotNull(record, 'a')) expectTypeOf(record.a).toEqualTypeOf<1>();
  else expectTypeOf(record).toEqualTypeOf<Record<string, 1>>();
  const list = some<1[]>();
  if (hasNotNull(list, 0)) expectTypeOf(list[0]).toEqualTypeOf<1>();
  else expectTypeOf(list).toEqualTypeOf<1[]>();
});

test('every function has a name, so a function is not selected away', () => {
  const named = some<(() => void) | { name: string | null }>();
  if (hasNotNull(named, 'name')) expectTypeOf(some<Extract<typeof named, Function>>()()).toEqualTypeOf<void>();
  else expectTypeOf(named).toEqualTypeOf<{ name: string | null }>();
});

test('keeps readonly, and only where it was', () => {
  const book = some<Book>();
  assertHasNotNull(book, 'title', 'author.name');
  book.title = 'a';
  book.author.name = 'a';
  // @ts-expect-error
  book.author = some<typeof book.author>();
});

test('a generic body narrows deep paths, and is still checked', () => {
  <T extends Book>(book: T): [T, string] | T =>
    hasNotNull(book, 'author.mentor.name') ? [book, book.author.mentor.name] : book;
  // @ts-expect-error
  <T extends Book>(book: T) => hasNotNull(book, 'author.mentor.nmae');
  <T extends Book>(box: Box<T>): string => (hasNotNull(box, 'item.title') ? box.item.title : '');
});

test('a generic key compiles, and proves nothing', () => {
  <T, K extends keyof T>(value: T, key: K): T[K] => (hasNotNull(value, key) ? value[key] : value[key]);
  <K extends keyof Book>(book: Book, key: K): string | null => (hasNotNull(book, key) ? book.title : book.title);
  // @ts-expect-error
  <K extends keyof Book>(book: Book, key: K): string => (hasNotNull(book, key) ? book.title : '');
});

test('this', () => {
  class Shelf {
    top: Book | null = null;
    title(): string | null {
      if (!hasNotNull(this, 'top.title')) return this.top && this.top.title;
      const title: string = this.top.title;
      return title;
    }
  }
});

test('an enum member is an exact key, and a brand or a pattern is not', () => {
  enum Field {
    Title = 'title',
  }
  const book = some<Book>();
  if (hasNotNull(book, Field.Title)) expectTypeOf(book).toEqualTypeOf<Book & { title: string }>();
  else expectTypeOf(book).toEqualTypeOf<Book>();
  const data = some<{ [key: `data-${string}`]: 1 | null }>();
  if (hasNotNull(data, some<`data-${string}`>(), some<Sku>()))
    expectTypeOf<(typeof data)['data-a']>().toEqualTypeOf<1 | null>();
  else expectTypeOf(data).toEqualTypeOf<{ [key: `data-${string}`]: 1 | null }>();
});

test('DOM objects and matches', () => {
  const input = some<HTMLInputElement | null>();
  if (hasNotNull(input, 'form.parentElement', 'files.0')) expectTypeOf(input.files[0]).toEqualTypeOf<File>();
  else expectTypeOf(input).toEqualTypeOf<HTMLInputElement | null>();
  const match = some<RegExpMatchArray | null>();
  if (hasNotNull(match, 'groups.year', 1)) expectTypeOf([match.groups.year, match[1]]).toEqualTypeOf<string[]>();
  else expectTypeOf(match).toEqualTypeOf<RegExpMatchArray | null>();
});

test('beside any[], a tuple gains its narrowed type and keeps its old one', () => {
  type Pair = [1, Set<Date | null> | null];
  const value = some<Pair | any[]>();
  if (hasNotNull(value, '1.*')) {
    expectTypeOf<Extract<typeof value, { length: 2 }>>().toEqualTypeOf<Pair | [1, Set<Date>]>();
  } else {
    expectTypeOf(value).toEqualTypeOf<any[]>();
  }
});
