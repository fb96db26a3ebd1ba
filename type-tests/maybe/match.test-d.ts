import { expectTypeOf } from 'expect-type';
import { match } from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('gives each handler its own half', () => {
  expectTypeOf(match(some<Sku | null>(), { notNull: (sku) => [sku], isNull: (absent) => ({ absent }) })).toEqualTypeOf<
    Sku[] | { absent: null }
  >();
  // @ts-expect-error
  match(some<Sku | null>(), { notNull: (sku) => [sku] });
});
