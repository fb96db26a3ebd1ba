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
