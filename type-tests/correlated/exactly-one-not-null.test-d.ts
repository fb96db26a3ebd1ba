import { expectTypeOf } from 'expect-type';
import type { ExactlyOneNotNull, Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, Vault, type Sku } from '../fixtures.js';

test('one case for each key, with modifiers and other members kept', () => {
  expectTypeOf<ExactlyOneNotNull<{ a?: 1; readonly b: Sku | null; c: 3 | null }, 'a' | 'b'>>().toEqualTypeOf<
    { a: 1; readonly b: null; c: 3 | null } | { a?: undefined; readonly b: Sku; c: 3 | null }
  >();
  expectTypeOf<ExactlyOneNotNull<{ a: 1; b: unknown }>>().toEqualTypeOf<
    { a: 1; b: Nullish } | { a?: Nullish; b: {} }
  >();
  expectTypeOf<ExactlyOneNotNull<Vault, 'label'>>().toExtend<Vault>();
  expectTypeOf<ExactlyOneNotNull<never>>().toEqualTypeOf<never>();
});

test('one check narrows the other member', () => {
  const { value, error } = some<ExactlyOneNotNull<{ value: 0 | null; error: Error | null }>>();
  if (error) expectTypeOf(value).toEqualTypeOf<null>();
  else expectTypeOf(value).toEqualTypeOf<0>();
});

test('refuses both and neither', () => {
  type Either = ExactlyOneNotNull<{ a?: 1; b?: 2 }>;
  const twin: Either = { a: 1 };
  // @ts-expect-error
  const both: Either = { a: 1, b: 2 };
  // @ts-expect-error
  const neither: Either = {};
});
