import { expectTypeOf } from 'expect-type';
import { tap } from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('keeps the type', () => {
  expectTypeOf(tap(some<Sku | null>(), (sku) => expectTypeOf(sku).toEqualTypeOf<Sku>())).toEqualTypeOf<Sku | null>();
});
