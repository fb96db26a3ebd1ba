import { expectTypeOf } from 'expect-type';
import { assignNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, type Author, type Book } from '../fixtures.js';

test('narrows the members that it sets', () => {
  const book = some<Book>();
  assignNotNull(book, { title: '', isbn: '' });
  expectTypeOf([book.title, book.isbn]).toEqualTypeOf<string[]>();
  expectTypeOf(book.author).toEqualTypeOf<Author | null>();
});

test('refuses a value that may be absent, and a misspelt key', () => {
  assignNotNull(some<Book>(), {});
  assignNotNull(some<Book>(), { title: '' });
  // @ts-expect-error
  assignNotNull(some<Book>(), { title: some<string | null>() });
  // @ts-expect-error
  assignNotNull(some<Book>(), some<{ title?: string }>());
  // @ts-expect-error
  assignNotNull(some<Book>(), { titel: '' });
});

test('a wide or union key proves nothing', () => {
  const record = some<Record<string, 1 | null>>();
  assignNotNull(record, some<Record<string, 1>>());
  expectTypeOf(some<(typeof record)['a']>()).toEqualTypeOf<1 | null>();
  const book = some<Book>();
  assignNotNull(book, some<{ title: string } & { isbn: string }>());
  // @ts-expect-error
  assignNotNull(some<Book>(), some<{ title: string } | { isbn: string }>());
});

test('a generic body', () => {
  <T extends Book>(book: T, title: T['title'] & {}): string => {
    assignNotNull(book, { title });
    return book.title;
  };
});
