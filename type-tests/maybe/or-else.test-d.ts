import { expectTypeOf } from 'expect-type';
import type { Nullish } from 'nullwise';
import { orElse } from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('replaces the absent values', () => {
  expectTypeOf(orElse(some<Sku | Nullish>(), () => 0)).toEqualTypeOf<Sku | number>();
  expectTypeOf(orElse(some<1 | undefined>(), () => null)).toEqualTypeOf<1 | null>();
  <T>(value: T | null, fallback: T): T => orElse(value, () => fallback);
});
