import { expectTypeOf } from 'expect-type';
import { isNotNull, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, Vault, type Sku } from '../fixtures.js';

test('narrows both branches', () => {
  const value = some<Sku | Vault | 0 | false | Nullish>();
  if (isNotNull(value)) expectTypeOf(value).toEqualTypeOf<Sku | Vault | 0 | false>();
  else expectTypeOf(value).toEqualTypeOf<Nullish>();
});

test('unknown', () => {
  const value = some<unknown>();
  if (isNotNull(value)) expectTypeOf(value).toEqualTypeOf<{}>();
  // Older compilers leave it `unknown`, and newer ones take `{}` out of it.
  else expectTypeOf<typeof value & Nullish>().toEqualTypeOf<Nullish>();
});

test('as a callback, in generic code too', () => {
  expectTypeOf(some<(readonly [1] | null)[]>().filter(isNotNull)).toEqualTypeOf<(readonly [1])[]>();
  expectTypeOf(some<any[]>().filter(isNotNull)).toEqualTypeOf<any[]>();
  <T>(items: (T | null)[]): NonNullable<T>[] => items.filter(isNotNull);
});
