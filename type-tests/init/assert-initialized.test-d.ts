import { expectTypeOf } from 'expect-type';
import { assertInitialized } from 'nullwise';
import { test } from 'vitest';
import { some, Vault } from '../fixtures.js';

test('takes an object', () => {
  expectTypeOf(assertInitialized(some<Vault>())).toEqualTypeOf<void>();
  // @ts-expect-error
  assertInitialized(some<Vault | null>());
});
