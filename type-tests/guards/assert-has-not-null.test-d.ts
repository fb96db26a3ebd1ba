import { expectTypeOf } from 'expect-type';
import { assertHasNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('narrows the code that follows', () => {
  const book = some<Book | undefined>();
  assertHasNotNull(book, 'title');
  expectTypeOf(book).toEqualTypeOf<Book & { title: string }>();
  // @ts-expect-error
  assertHasNotNull(book, 'titel');
});

test('wide, union and spread keys prove only the value', () => {
  const book = some<Book | undefined>();
  assertHasNotNull(book, some<string>(), some<'title' | 'isbn'>(), ...some<'title'[]>());
  expectTypeOf(book).toEqualTypeOf<Book>();
});
