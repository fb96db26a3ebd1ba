// A mock or a wrapper is declared with the type of the function that it stands in for.
import { expectTypeOf } from 'expect-type';
import type * as N from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('isNullish', () => {
  const standIn: typeof N.isNullish = (value: unknown): value is N.Nullish => value == null;
  // @ts-expect-error
  const noGuard: typeof N.isNullish = (value: unknown): boolean => value == null;
  const text = some<string | null>();
  if (standIn(text)) expectTypeOf(text).toEqualTypeOf<null>();
  else expectTypeOf(text).toEqualTypeOf<string>();
});

test('withDefaults', () => {
  const standIn: typeof N.withDefaults = (value, defaults) => some<typeof N.withDefaults>()(value, defaults as never);
  expectTypeOf(standIn(some<{ port?: number }>(), { port: 80 }).port).toEqualTypeOf<number>();
});

test('assertInitialized', () => {
  const seen: object[] = [];
  const standIn: typeof N.assertInitialized = (instance) => void seen.push(instance);
  // @ts-expect-error
  const tooNarrow: typeof N.assertInitialized = (instance: Date) => void seen.push(instance);
  standIn({ port: 80 }, 'port');
  // @ts-expect-error
  standIn({ port: 80 }, 'prot');
});
