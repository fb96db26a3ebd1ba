import { expectTypeOf } from 'expect-type';
import type { MaybeNullWhen } from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('the answer narrows the value', () => {
  const [failed, book] = some<MaybeNullWhen<true, Book>>();
  if (failed) expectTypeOf(book).toEqualTypeOf<Book | undefined>();
  else expectTypeOf(book).toEqualTypeOf<Book>();
});

test('edges', () => {
  expectTypeOf<MaybeNullWhen<boolean, 1>>().toEqualTypeOf<[boolean, 1 | undefined]>();
  expectTypeOf<MaybeNullWhen<false, never>>().toEqualTypeOf<[false, undefined] | [true, never]>();
  expectTypeOf<MaybeNullWhen<false, unknown>>().toEqualTypeOf<[false, unknown] | [true, unknown]>();
});

test('a generic body is checked', () => {
  <T>(value: T): MaybeNullWhen<false, T> => [true, value];
  // @ts-expect-error
  <T>(): MaybeNullWhen<false, T> => [true, undefined];
});
