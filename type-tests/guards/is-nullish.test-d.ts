import { expectTypeOf } from 'expect-type';
import { isNullish, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('narrows both branches', () => {
  const value = some<Book | '' | undefined>();
  if (isNullish(value)) expectTypeOf(value).toEqualTypeOf<undefined>();
  else expectTypeOf(value).toEqualTypeOf<Book | ''>();
});

test('any stays any when it is present', () => {
  const value = some<any>();
  if (isNullish(value)) expectTypeOf(value).toEqualTypeOf<Nullish>();
  else expectTypeOf(value).toEqualTypeOf<any>();
});

test('a generic body', () => {
  <T extends string | null>(text: T): number => (isNullish(text) ? 0 : text.length);
});
