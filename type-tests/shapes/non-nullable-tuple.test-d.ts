import { expectTypeOf } from 'expect-type';
import type { NonNullableTuple } from 'nullwise';
import { test } from 'vitest';
import { tag, Vault, type Sku } from '../fixtures.js';

test('every element', () => {
  expectTypeOf<NonNullableTuple<readonly [Sku | null, (Vault | null)?, ...(1 | undefined)[]]>>().toEqualTypeOf<
    readonly [Sku, Vault, ...1[]]
  >();
  expectTypeOf<NonNullableTuple<[...(1 | null)[], [2 | null] | null]>>().toEqualTypeOf<[...1[], [2 | null]]>();
  expectTypeOf<NonNullableTuple<[1 | null | undefined, (2 | null)?], number, null>>().toEqualTypeOf<
    [1 | undefined, 2?]
  >();
  expectTypeOf<NonNullableTuple<[1 | null] | (2 | null)[]>>().toEqualTypeOf<[1] | 2[]>();
});

test('chosen elements', () => {
  expectTypeOf<NonNullableTuple<readonly [1 | null, 2 | null], 1>>().toEqualTypeOf<readonly [1 | null, 2]>();
  expectTypeOf<NonNullableTuple<[1 | null, 2 | null | undefined], 1, undefined>>().toEqualTypeOf<
    [1 | null, 2 | null]
  >();
  expectTypeOf<NonNullableTuple<readonly [1?, 2?, 3?], 1>>().toEqualTypeOf<readonly [1 | undefined, 2, 3?]>();
  expectTypeOf<NonNullableTuple<[1?, ...2[]], 0>>().toEqualTypeOf<[1, ...2[]]>();
  expectTypeOf<NonNullableTuple<[1 | null], 5>>().toEqualTypeOf<[1 | null]>();
});

test('an index in a rest element proves that element alone', () => {
  expectTypeOf<NonNullableTuple<[1, ...(2 | null)[]], 1>>().toEqualTypeOf<{ 1: 2 } & [1, ...(2 | null)[]]>();
  expectTypeOf<NonNullableTuple<(1 | null)[], 0>>().toEqualTypeOf<{ 0: 1 } & (1 | null)[]>();
});

test('a branded array keeps its brand', () => {
  expectTypeOf<NonNullableTuple<(1 | null)[] & { [tag]: 1 }>>().toEqualTypeOf<1[] & (1 | null)[] & { [tag]: 1 }>();
});

test('edges', () => {
  expectTypeOf<NonNullableTuple<[any, unknown, never]>>().toEqualTypeOf<[any, {}, never]>();
  expectTypeOf<NonNullableTuple<never>>().toEqualTypeOf<never>();
  type Twin = NonNullableTuple<[]>;
  // @ts-expect-error
  type Refused = NonNullableTuple<{ 0: null }>;
});

test('a generic body reads the elements', () => {
  <A, B>([a, b]: NonNullableTuple<[A | null, B | null]>): [A, B] => [a, b];
});
