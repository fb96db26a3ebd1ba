import { expectTypeOf } from 'expect-type';
import { nonNullable } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('keeps the type, and refuses a nullable one', () => {
  expectTypeOf(nonNullable(some<readonly [0] | ''>())).toEqualTypeOf<readonly [0] | ''>();
  // @ts-expect-error
  nonNullable(some<0 | null>());
  // @ts-expect-error
  nonNullable(some<unknown>());
  <T extends {}>(value: T): T => nonNullable(value);
  // @ts-expect-error
  <T>(value: T): T => nonNullable(value);
});
