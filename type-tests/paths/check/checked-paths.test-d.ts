import { expectTypeOf } from 'expect-type';
import { hasNotNull, whereNotNull, type CheckedPaths, type Path } from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../../fixtures.js';

test('a library can pass its own paths on, still checked', () => {
  const requireAll = <T, const Paths extends Path[]>(items: T[], ...paths: CheckedPaths<T, Paths>) =>
    whereNotNull(items, ...paths);
  expectTypeOf(requireAll(some<Book[]>(), 'author.name').map((book) => book.author.name)).toEqualTypeOf<string[]>();
  // @ts-expect-error
  requireAll(some<Book[]>(), 'author.nmae');
});

test('suggests the key that is one slip away', () => {
  expectTypeOf<CheckedPaths<Book, ['titel', 'ttle', 'tittle', 'tatle', 'TITLE', 'tit']>>().toEqualTypeOf<
    ['title', 'title', 'title', 'title', 'title', 'title']
  >();
  expectTypeOf<CheckedPaths<Book, ['autor.name', 'author.zzz']>>().toEqualTypeOf<
    ['author.name', 'author.name' | 'author.mentor']
  >();
});

test('refuses what the runtime would read another way', () => {
  hasNotNull(some<{ 'a.b': 1 }>(), ['a.b']);
  // @ts-expect-error
  hasNotNull(some<{ 'a.b': 1 }>(), 'a.b');
  hasNotNull(some<[1, 2]>(), 1);
  // @ts-expect-error
  hasNotNull(some<[1, 2]>(), 2);
  hasNotNull(some<1[]>(), 0, '0');
  // @ts-expect-error
  hasNotNull(some<1[]>(), -1);
  // @ts-expect-error
  hasNotNull(some<1[]>(), '00');
  hasNotNull(some<{ a: 1[] }>(), 'a.*');
  // @ts-expect-error
  hasNotNull(some<{ a: 1 }>(), 'a.*');
});

test('a typo does not hide in a union, a spread, a later path or an array of steps', () => {
  const book = some<Book>();
  hasNotNull(book, some<'id' | 'title'>(), ['author', 'name'], ...some<'isbn'[]>());
  // @ts-expect-error
  hasNotNull(book, some<'id' | 'titel'>());
  // @ts-expect-error
  hasNotNull(book, ...some<'isnb'[]>());
  // @ts-expect-error
  hasNotNull(book, 'id', 'titel');
  // @ts-expect-error
  hasNotNull(book, ['author', 'nmae']);
});

test('a typo does not hide behind a member that is always null', () => {
  hasNotNull(some<{ book: null } | { book: Book }>(), 'book.id');
  // @ts-expect-error
  hasNotNull(some<{ book: null } | { book: Book }>(), 'book.di');
});

test('a value that is always null takes any path', () => {
  expectTypeOf(whereNotNull([], 'a.b')).toEqualTypeOf<never[]>();
  expectTypeOf(hasNotNull(null, 'a')).toEqualTypeOf<boolean>();
});
