import { expectTypeOf } from 'expect-type';
import { toArray } from 'nullwise/maybe';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('holds only present values', () => {
  expectTypeOf(toArray(some<1[] | null>())).toEqualTypeOf<1[][]>();
});
