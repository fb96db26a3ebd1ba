import { expectTypeOf } from 'expect-type';
import { isNotNullOrWhiteSpace, type Tested } from 'nullwise';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('true proves a string present, and false proves nothing', () => {
  const text = some<Sku | undefined>();
  if (isNotNullOrWhiteSpace(text)) expectTypeOf(text).toEqualTypeOf<Sku & Tested<Sku>>();
  else expectTypeOf(text).toEqualTypeOf<Sku | undefined>();
});

test('goes to filter, for strings alone', () => {
  const words: ('a' | ' ')[] = some<('a' | ' ' | null)[]>().filter(isNotNullOrWhiteSpace);
  words.push('a');
  // @ts-expect-error
  isNotNullOrWhiteSpace(some<string[]>());
});

enum Glue {
  None = '',
  Line = '\r\n',
  Comma = ', ',
}

test('literals and enums are exact in both branches', () => {
  const text = some<' a ' | '\u200b' | '' | ' \t\u3000' | undefined>();
  if (isNotNullOrWhiteSpace(text)) expectTypeOf(text).toEqualTypeOf<' a ' | '\u200b'>();
  else expectTypeOf(text).toEqualTypeOf<'' | ' \t\u3000' | undefined>();
  const glue = some<Glue | null>();
  if (isNotNullOrWhiteSpace(glue)) expectTypeOf(glue).toEqualTypeOf<Glue.Comma>();
  else expectTypeOf(glue).toEqualTypeOf<Glue.None | Glue.Line | null>();
});

test('a pattern is no literal, so it stays in both branches', () => {
  type Padded = ` ${string}`;
  const text = some<Padded | null>();
  if (isNotNullOrWhiteSpace(text)) expectTypeOf(text).toEqualTypeOf<Padded & Tested<Padded>>();
  else expectTypeOf(text).toEqualTypeOf<Padded | null>();
});
