import { expectTypeOf } from 'expect-type';
import { all } from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('narrows every value', () => {
  expectTypeOf(all([some<1 | null>(), some<Sku | undefined>()])).toEqualTypeOf<[1, Sku] | undefined>();
  expectTypeOf(all(some<readonly (1 | null)[]>())).toEqualTypeOf<readonly 1[] | undefined>();
  expectTypeOf(all(some<{ readonly a: 1 | null; b?: 2 | null }>())).toEqualTypeOf<
    { readonly a: 1; b?: 2 } | undefined
  >();
  <A, B>(a: A | null, b: B | null): { a: A; b: B } | undefined => all({ a, b });
});
