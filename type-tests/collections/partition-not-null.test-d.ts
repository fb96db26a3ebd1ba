import { expectTypeOf } from 'expect-type';
import { partitionNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('narrows the first half', () => {
  expectTypeOf(partitionNotNull(some<(Book | null)[]>(), 'title')).toEqualTypeOf<
    [(Book & { title: string })[], (Book | null)[]]
  >();
  expectTypeOf(partitionNotNull(some<Set<1 | null>>())).toEqualTypeOf<[1[], null[]]>();
  expectTypeOf(partitionNotNull(some<AsyncIterable<1 | undefined>>())).toEqualTypeOf<Promise<[1[], undefined[]]>>();
  expectTypeOf(partitionNotNull(some<Book[]>(), some<'title' | 'isbn'>())).toEqualTypeOf<[Book[], Book[]]>();
  // @ts-expect-error
  partitionNotNull(some<Book[]>(), 'titel');
});
