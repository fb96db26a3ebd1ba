import { expectTypeOf } from 'expect-type';
import type { Nullish } from 'nullwise';
import { test } from 'vitest';

test('is both absent values', () => {
  expectTypeOf<Nullish>().toEqualTypeOf<null | undefined>();
});
