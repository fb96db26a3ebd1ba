import { expectTypeOf } from 'expect-type';
import type { DefaultOf } from 'nullwise';
import { test } from 'vitest';
import { Vault, type Json, type Sku } from '../fixtures.js';

test('value types have zeros, and the rest undefined', () => {
  expectTypeOf<DefaultOf<1 | 2>>().toEqualTypeOf<0>();
  expectTypeOf<DefaultOf<true>>().toEqualTypeOf<false>();
  expectTypeOf<DefaultOf<bigint>>().toEqualTypeOf<0n>();
  expectTypeOf<DefaultOf<Sku | Vault | number[]>>().toEqualTypeOf<undefined>();
  expectTypeOf<DefaultOf<number | string>>().toEqualTypeOf<0 | undefined>();
});

test('a nullable type has its own absent value', () => {
  expectTypeOf<DefaultOf<boolean | undefined>>().toEqualTypeOf<undefined>();
  expectTypeOf<DefaultOf<Json>>().toEqualTypeOf<null>();
});

test('edges', () => {
  expectTypeOf<DefaultOf<any>>().toEqualTypeOf<null | undefined>();
  expectTypeOf<DefaultOf<unknown>>().toEqualTypeOf<null | undefined>();
  expectTypeOf<DefaultOf<never>>().toEqualTypeOf<never>();
  expectTypeOf<DefaultOf<void>>().toEqualTypeOf<undefined>();
});
