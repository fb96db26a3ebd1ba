import { expectTypeOf } from 'expect-type';
import { isNullOrWhiteSpace, type Nullish, type Tested } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('false proves presence', () => {
  const text = some<string | Nullish>();
  if (isNullOrWhiteSpace(text)) expectTypeOf(text).toEqualTypeOf<(string & Tested<string>) | Nullish>();
  else expectTypeOf(text).toEqualTypeOf<string>();
  // @ts-expect-error
  isNullOrWhiteSpace(some<string[]>());
});
