import { expectTypeOf } from 'expect-type';
import { assertDefined, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('narrows the code that follows, and keeps null', () => {
  const value = some<Sku | 0 | Nullish>();
  assertDefined(value, () => 'none');
  expectTypeOf(value).toEqualTypeOf<Sku | 0 | null>();
  const open = some<unknown>();
  assertDefined(open);
  expectTypeOf(open).toEqualTypeOf<{} | null>();
  const result = some<1 | void>();
  assertDefined(result);
  expectTypeOf(result).toEqualTypeOf<1>();
});

test('a generic value is a T afterwards', () => {
  <T>(value: T | undefined): T => {
    assertDefined(value);
    return value;
  };
});
