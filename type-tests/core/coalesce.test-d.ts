import { expectTypeOf } from 'expect-type';
import { coalesce, type Coalesce } from 'nullwise';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('stops at the first operand that is never absent', () => {
  expectTypeOf<Coalesce<[1 | null, 2, 3]>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<Coalesce<readonly [1 | null, 2 | undefined]>>().toEqualTypeOf<1 | 2 | undefined>();
  expectTypeOf<Coalesce<[null, Sku]>>().toEqualTypeOf<Sku>();
});

test('optional and rest operands may not be there', () => {
  expectTypeOf<Coalesce<[1 | null, 2?]>>().toEqualTypeOf<1 | 2 | null | undefined>();
  expectTypeOf<Coalesce<[1 | null, ...2[]]>>().toEqualTypeOf<1 | 2 | null>();
  expectTypeOf<Coalesce<[...(1 | null)[], 2]>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<Coalesce<1[]>>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<Coalesce<[]>>().toEqualTypeOf<undefined>();
});

test('edges', () => {
  expectTypeOf<Coalesce<[any, 1]>>().toEqualTypeOf<any>();
  expectTypeOf<Coalesce<[unknown, 1]>>().toEqualTypeOf<{} | 1>();
  expectTypeOf<Coalesce<[never, 1]>>().toEqualTypeOf<never>();
  expectTypeOf<Coalesce<[void, 1]>>().toEqualTypeOf<1>();
  expectTypeOf<Coalesce<[1] | [null, 2]>>().toEqualTypeOf<1 | 2>();
});

test('the function has the type of ??', () => {
  expectTypeOf(coalesce(some<string | null>(), some<number>())).toEqualTypeOf<string | number>();
  expectTypeOf(coalesce(some<string | null>(), some<Sku | undefined>())).toEqualTypeOf<string | Sku | undefined>();
  expectTypeOf(coalesce(...some<(number | null)[]>())).toEqualTypeOf<number | null | undefined>();
  expectTypeOf(coalesce()).toEqualTypeOf<undefined>();
});
