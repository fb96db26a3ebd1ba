import { expectTypeOf } from 'expect-type';
import { undefinedToNull, type UndefinedToNull } from 'nullwise';
import { test } from 'vitest';
import { some, Vault, type Json, type Sku } from '../fixtures.js';

test('swaps at every depth, and an optional key stays optional', () => {
  expectTypeOf<UndefinedToNull<{ readonly a: readonly (1 | undefined)[]; b?: 2 }>>().toEqualTypeOf<{
    readonly a: readonly (1 | null)[];
    b?: 2 | null;
  }>();
  expectTypeOf<UndefinedToNull<[Set<Sku | undefined>, Vault, ...undefined[]]>>().toEqualTypeOf<
    [Set<Sku | null>, Vault, ...null[]]
  >();
  expectTypeOf(undefinedToNull(some<Record<string, Date | undefined> | undefined>())).toEqualTypeOf<{
    [key: string]: Date | null;
  } | null>();
  expectTypeOf<UndefinedToNull<Json>>().toExtend<Json>();
});

test('edges', () => {
  expectTypeOf<UndefinedToNull<any>>().toEqualTypeOf<any>();
  expectTypeOf<UndefinedToNull<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<UndefinedToNull<never>>().toEqualTypeOf<never>();
  expectTypeOf<UndefinedToNull<void>>().toEqualTypeOf<null>();
});

test('a generic body passes it on', () => {
  <T>(value: T): UndefinedToNull<T> => undefinedToNull(value);
});
