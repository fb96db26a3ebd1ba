import { expectTypeOf } from 'expect-type';
import { notNullAt, type Nullish } from 'nullwise';
import { filter } from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('adds undefined, and narrows with a guard', () => {
  expectTypeOf(filter(some<1 | null>(), () => true)).toEqualTypeOf<1 | Nullish>();
  expectTypeOf(filter(some<Date | string | null>(), (value): value is Date => value instanceof Date)).toEqualTypeOf<
    Date | Nullish
  >();
  expectTypeOf(filter(some<Book | null>(), notNullAt('title'))).toEqualTypeOf<(Book & { title: string }) | Nullish>();
});
