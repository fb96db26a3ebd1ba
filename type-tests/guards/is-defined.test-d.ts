import { expectTypeOf } from 'expect-type';
import { isDefined, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('narrows both branches, and keeps null', () => {
  const value = some<Book | Nullish>();
  if (isDefined(value)) expectTypeOf(value).toEqualTypeOf<Book | null>();
  else expectTypeOf(value).toEqualTypeOf<undefined>();
});

test('as a callback', () => {
  expectTypeOf(some<unknown[]>().filter(isDefined)).toEqualTypeOf<({} | null)[]>();
  <T>(items: (T | undefined)[]): T[] => items.filter(isDefined);
});
