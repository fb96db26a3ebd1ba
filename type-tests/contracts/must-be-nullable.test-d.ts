import { expectTypeOf } from 'expect-type';
import type { MustBeNullable } from 'nullwise';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

const check = some<<T>(value: T & MustBeNullable<T>) => T>();

test('refuses whatever is never absent', () => {
  expectTypeOf(check(some<0 | undefined>())).toEqualTypeOf<0 | undefined>();
  check(some<unknown>());
  check(some<any>());
  // @ts-expect-error
  check(some<0 | Sku>());
});

test('a generic body needs a nullable type', () => {
  <T>(value: T | null, other: T | undefined) => [check(value), check(other)];
  // @ts-expect-error
  <T extends {}>(value: T) => check(value);
});
