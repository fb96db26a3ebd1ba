import { expectTypeOf } from 'expect-type';
import type { Nullish } from 'nullwise';
import { maybe } from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Book, type Sku } from '../fixtures.js';

test('tracks which absent values each step can give', () => {
  const book = maybe(some<Book | undefined>());
  expectTypeOf(book.map((each) => each.id).value).toEqualTypeOf<number | undefined>();
  expectTypeOf(book.bind((each) => each.title).tap(() => {}).value).toEqualTypeOf<string | Nullish>();
  expectTypeOf(
    maybe(1)
      .filter(() => true)
      .toArray(),
  ).toEqualTypeOf<number[]>();
  expectTypeOf(maybe(some<'a' | 'b' | null>()).orElse(() => 'a').value).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(book.match({ notNull: (each) => each.id, isNull: () => null })).toEqualTypeOf<number | null>();
  // @ts-expect-error
  book.map((each) => each.title);
});

test('let adds a member, or replaces one', () => {
  expectTypeOf(
    maybe({ a: 1 })
      .let('b', () => some<Sku | null>())
      .let('a', ({ b }) => [b]).value,
  ).toEqualTypeOf<{ b: Sku; a: Sku[] } | null>();
  // @ts-expect-error
  maybe(1).let('b', () => 1);
});

test('a name that is one of several proves neither', () => {
  expectTypeOf(maybe({}).let(some<'a' | 'b'>(), () => some<1>()).value).toEqualTypeOf<{ a: 1 } | { b: 1 }>();
  expectTypeOf(maybe({ a: '' }).let(some<string>(), () => some<1>()).value).toEqualTypeOf<{ a: string | 1 }>();
});

test('let keeps an array an array', () => {
  const { value } = maybe([1, 2]).let('sum', () => 3);
  expectTypeOf(value).toEqualTypeOf<number[] & { sum: number }>();
});
