import { expectTypeOf } from 'expect-type';
import { NotNullValueAt } from 'nullwise';
import { test } from 'vitest';
import { tag, type Author, type Book, type Json, type Outcome, type Vault } from '../fixtures.js';

test('every form of path', () => {
  expectTypeOf<NotNullValueAt<Book, 'author'>>().toEqualTypeOf<Author>();
  expectTypeOf<NotNullValueAt<Book | null, 'author.mentor.name'>>().toEqualTypeOf<string>();
  expectTypeOf<NotNullValueAt<{ books?: (Book | null)[] }, 'books.*.isbn'>>().toEqualTypeOf<string>();
  expectTypeOf<NotNullValueAt<Record<string, Map<1, Book | null>>, '*.*'>>().toEqualTypeOf<Book>();
  expectTypeOf<NotNullValueAt<readonly [1, (2 | null)?], 1>>().toEqualTypeOf<2>();
  expectTypeOf<NotNullValueAt<Book[], '0.id'>>().toEqualTypeOf<number>();
  expectTypeOf<NotNullValueAt<{ 'a.b': { [tag]?: 1 } }, ['a.b', typeof tag]>>().toEqualTypeOf<1>();
  expectTypeOf<NotNullValueAt<Vault, 'items.*'>>().toEqualTypeOf<string>();
});

test('unions of members and of paths', () => {
  expectTypeOf<NotNullValueAt<Outcome, 'error'>>().toEqualTypeOf<Error>();
  expectTypeOf<NotNullValueAt<{ a: 1 | null } | { b: 2 } | string, 'a'>>().toEqualTypeOf<1>();
  expectTypeOf<NotNullValueAt<Book, 'id' | 'title'>>().toEqualTypeOf<number | string>();
});

test('a typo is refused', () => {
  type Twin = NotNullValueAt<Book, 'author.name'>;
  // @ts-expect-error
  type Refused = NotNullValueAt<Book, 'author.nmae'>;
});

test('edges', () => {
  expectTypeOf<NotNullValueAt<{ a: unknown }, 'a'>>().toEqualTypeOf<{}>();
  expectTypeOf<NotNullValueAt<{ a: unknown }, 'a.b'>>().toEqualTypeOf<{}>();
  expectTypeOf<NotNullValueAt<{ a: any }, 'a'>>().toEqualTypeOf<any>();
  expectTypeOf<NotNullValueAt<{ a: null }, 'a'>>().toEqualTypeOf<never>();
  expectTypeOf<NotNullValueAt<{ a: string | void }, 'a'>>().toEqualTypeOf<string>();
  expectTypeOf<NotNullValueAt<never, 'a'>>().toEqualTypeOf<never>();
  expectTypeOf<NotNullValueAt<{ data: Json }, 'data'>>().toEqualTypeOf<Exclude<Json, null>>();
});
