import { expectTypeOf } from 'expect-type';
import { assertNotNull, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('narrows the code that follows', () => {
  const value = some<Sku | 0 | Nullish>();
  assertNotNull(value, () => 'none');
  expectTypeOf(value).toEqualTypeOf<Sku | 0>();
  const open = some<unknown>();
  assertNotNull(open);
  expectTypeOf(open).toEqualTypeOf<{}>();
});
