import { expectTypeOf } from 'expect-type';
import { nullable, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, Vault } from '../fixtures.js';

test('adds both absent values', () => {
  expectTypeOf(nullable(some<Vault>())).toEqualTypeOf<Vault | Nullish>();
  let count = nullable(1);
  count = 2;
  count = null;
  // @ts-expect-error
  count = '';
});
