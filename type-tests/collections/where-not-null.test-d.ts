import { expectTypeOf } from 'expect-type';
import { whereNotNull, type Path } from 'nullwise';
import { test } from 'vitest';
import { some, type Book, type Box } from '../fixtures.js';

test('the result is of the kind of the source', () => {
  expectTypeOf(whereNotNull(some<readonly [1 | null, ...(2 | undefined)[]]>())).toEqualTypeOf<(1 | 2)[]>();
  expectTypeOf(whereNotNull(some<Set<Book | null>>(), 'title')).toEqualTypeOf<Iterable<Book & { title: string }>>();
  expectTypeOf(whereNotNull(some<AsyncGenerator<1 | null>>())).toEqualTypeOf<AsyncIterable<1>>();
  expectTypeOf(whereNotNull(some<Map<string, 1 | null>>(), 1)).toEqualTypeOf<Iterable<[string, 1]>>();
  expectTypeOf(whereNotNull(some<(1 | null)[] | Set<1>>())).toEqualTypeOf<1[] | Iterable<1>>();
  expectTypeOf(whereNotNull(some<(1 | null)[] | null>())).toEqualTypeOf<1[]>();
  expectTypeOf(whereNotNull(some<Set<1 | null> | undefined>())).toEqualTypeOf<1[] | Iterable<1>>();
  // @ts-expect-error
  whereNotNull(some<Promise<(1 | null)[]>>());
});

test('wide, union and spread keys prove only the item', () => {
  expectTypeOf(
    whereNotNull(some<(Book | null)[]>(), some<string>(), some<'title' | 'isbn'>(), ...some<'title'[]>()),
  ).toEqualTypeOf<Book[]>();
  expectTypeOf(whereNotNull(some<Book[]>(), ['author', some<'name' | 'mentor'>()])).toEqualTypeOf<Book[]>();
});

test('edges', () => {
  expectTypeOf(whereNotNull(some<any[]>(), 'a')).toEqualTypeOf<any[]>();
  expectTypeOf(whereNotNull(some<unknown[]>())).toEqualTypeOf<{}[]>();
  expectTypeOf(whereNotNull(some<null[]>())).toEqualTypeOf<never[]>();
});

test('generic bodies', () => {
  <T>(items: Iterable<T | null>): Iterable<NonNullable<T>> => whereNotNull(items);
  <T>(boxes: Box<T>[]): { item: NonNullable<T> }[] => whereNotNull(boxes, 'item');
  <K, V>(map: Map<K, V | null>): Map<K, NonNullable<V>> => new Map(whereNotNull(map, 1));
  <List extends readonly Book[]>(books: List): string[] => whereNotNull(books, 'title').map((book) => book.title);
  <T, P extends Path>(items: T[], path: P): T[] => whereNotNull(items, path);
  <K extends keyof Book>(books: Book[], key: K): Book[] => whereNotNull(books, key);
});
