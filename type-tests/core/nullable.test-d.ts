import { expectTypeOf } from 'expect-type';
import type { Nullable } from 'nullwise';
import { test } from 'vitest';
import type { Sku } from '../fixtures.js';

test('adds both absent values, or the one named', () => {
  expectTypeOf<Nullable<Sku>>().toEqualTypeOf<Sku | null | undefined>();
  expectTypeOf<Nullable<1 | 2, undefined>>().toEqualTypeOf<1 | 2 | undefined>();
  type Twin = Nullable<string, null>;
  // @ts-expect-error
  type Refused = Nullable<string, 0>;
});

test('edges', () => {
  expectTypeOf<Nullable<any>>().toEqualTypeOf<any>();
  expectTypeOf<Nullable<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<Nullable<never>>().toEqualTypeOf<null | undefined>();
  expectTypeOf<Nullable<void, null>>().toEqualTypeOf<void | null>();
});
