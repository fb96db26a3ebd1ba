import { expectTypeOf } from 'expect-type';
import type { Nullish } from 'nullwise';
import { maybeAsync } from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('awaits each step', async () => {
  const book = maybeAsync(some<Promise<Book | null>>());
  expectTypeOf(await book.map(async (each) => each.id).map((id) => ({ id }))).toEqualTypeOf<{ id: number } | null>();
  expectTypeOf(await book.bind(async (each) => each.isbn).filter(async () => true)).toEqualTypeOf<string | Nullish>();
  expectTypeOf(await book.tap(async () => {}).orElse(async () => 0)).toEqualTypeOf<Book | number>();
  expectTypeOf(await maybeAsync({}).let('book', () => book)).toEqualTypeOf<{ book: Book } | null>();
  expectTypeOf(await book.match({ notNull: async (each) => each.id, isNull: () => null })).toEqualTypeOf<
    number | null
  >();
  expectTypeOf(await book.toArray()).toEqualTypeOf<Book[]>();
});

test('map refuses a step that may give nothing, now or later', () => {
  const book = maybeAsync(some<Book>());
  book.map((each) => each.id);
  // @ts-expect-error
  book.map((each) => each.title);
  // @ts-expect-error
  book.map(async (each) => each.title);
});
