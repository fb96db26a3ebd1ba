import { expectTypeOf } from 'expect-type';
import type { NotNullIfNotNull, Nullish } from 'nullwise';
import { map } from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Book, type Sku } from '../fixtures.js';

test('keeps the absent values of the input', () => {
  expectTypeOf(map(some<Sku | undefined>(), (sku) => sku.length)).toEqualTypeOf<number | undefined>();
  expectTypeOf(map(some<0>(), (zero) => ({ zero }))).toEqualTypeOf<{ zero: 0 }>();
  expectTypeOf(map(some<unknown>(), (value) => [value])).toEqualTypeOf<{}[] | Nullish>();
  <T extends string | null>(text: T): NotNullIfNotNull<T, number> => map(text, (present) => present.length);
});

test('refuses a callback that may give nothing', () => {
  map(some<Book>(), (book) => book.id);
  // @ts-expect-error
  map(some<Book>(), (book) => book.title);
  // @ts-expect-error
  map(some<Book>(), () => {});
});
