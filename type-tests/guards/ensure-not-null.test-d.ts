import { expectTypeOf } from 'expect-type';
import { ensureNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, Vault } from '../fixtures.js';

test('gives the present type', () => {
  expectTypeOf(ensureNotNull(some<Vault | null>(), () => new RangeError())).toEqualTypeOf<Vault>();
  <T>(value: T): NonNullable<T> => ensureNotNull(value, 'none');
});
