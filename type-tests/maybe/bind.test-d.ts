import { expectTypeOf } from 'expect-type';
import type { Nullish } from 'nullwise';
import { bind } from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('adds the absent values of the step', () => {
  expectTypeOf(bind(some<Book | undefined>(), (book) => book.title)).toEqualTypeOf<string | Nullish>();
  expectTypeOf(bind(some<Book>(), (book) => book.id)).toEqualTypeOf<number>();
  expectTypeOf(bind(null, () => 1)).toEqualTypeOf<null>();
});
