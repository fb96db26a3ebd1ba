// `any` as keys means every key, and `any` as a source is an array.
import { expectTypeOf } from 'expect-type';
import * as N from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

type Pair = { a?: 1; b: 2 | null };

test('as the keys of an init type', () => {
  expectTypeOf<N.InitRequired<Pair, any>>().toEqualTypeOf<{ a: 1; b: 2 | null }>();
  expectTypeOf<N.InitOnly<Pair, any>>().toEqualTypeOf<{ readonly a?: 1; readonly b: 2 | null }>();
});

test('as the keys of a correlated type', () => {
  expectTypeOf<N.AtLeastOneNotNull<Pair, any>>().toEqualTypeOf<N.AtLeastOneNotNull<Pair>>();
  expectTypeOf<N.AtMostOneNotNull<Pair, any>>().toEqualTypeOf<N.AtMostOneNotNull<Pair>>();
  expectTypeOf<N.ExactlyOneNotNull<Pair, any>>().toEqualTypeOf<{ a: 1; b: null } | { a?: undefined; b: 2 }>();
  expectTypeOf<N.AllOrNoneNotNull<Pair, any>>().toEqualTypeOf<{ a: 1; b: 2 } | { a?: undefined; b: null }>();
  expectTypeOf<N.ExactlyOneNotNull<{ a: 1; b: 2 }, any>>().toEqualTypeOf<N.ExactlyOneNotNull<{ a: 1; b: 2 }>>();
  expectTypeOf<N.AtLeastOneOf<Pair, any>>().toEqualTypeOf<N.AtLeastOneOf<Pair>>();
});

test('as a source', () => {
  expectTypeOf(N.whereNotNull(some<any>())).toEqualTypeOf<any[]>();
  expectTypeOf(N.whereNotNull(some<any>(), 'a')).toEqualTypeOf<any[]>();
  expectTypeOf(N.mapNotNull(some<any>(), () => some<1 | null>())).toEqualTypeOf<1[]>();
  expectTypeOf(N.partitionNotNull(some<any>())[0]).toEqualTypeOf<any[]>();
  expectTypeOf(N.firstOrDefault(some<any>())).toBeAny();
});
