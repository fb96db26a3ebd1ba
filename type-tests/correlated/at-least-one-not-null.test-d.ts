import { expectTypeOf } from 'expect-type';
import type { AtLeastOneNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, type Cached } from '../fixtures.js';

test('one case for each key', () => {
  expectTypeOf<AtLeastOneNotNull<{ readonly a: 1 | null; b?: 2 }>>().toEqualTypeOf<
    { readonly a: 1; b?: 2 } | { readonly a: 1 | null; b: 2 }
  >();
  expectTypeOf<AtLeastOneNotNull<Cached>>().toExtend<Cached & { hits: number }>();
  expectTypeOf<AtLeastOneNotNull<never>>().toEqualTypeOf<never>();
});

test('with one member absent, the other is present', () => {
  const pair = some<AtLeastOneNotNull<{ a: 1 | null; b: 2 | null }>>();
  if (pair.a === null) expectTypeOf(pair.b).toEqualTypeOf<2>();
  else expectTypeOf(pair.b).toEqualTypeOf<2 | null>();
});
