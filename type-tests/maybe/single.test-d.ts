import { expectTypeOf } from 'expect-type';
import type { Nullish } from 'nullwise';
import { single } from 'nullwise/maybe';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('may give nothing', () => {
  expectTypeOf(single(some<readonly (1 | null)[]>())).toEqualTypeOf<1 | Nullish>();
});
