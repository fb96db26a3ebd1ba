import { expectTypeOf } from 'expect-type';
import type { MustBeNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

const store = some<<T>(value: T & MustBeNotNull<T>) => T>();

test('refuses whatever may be absent', () => {
  expectTypeOf(store(some<0 | Sku>())).toEqualTypeOf<0 | Sku>();
  store(some<any>());
  // @ts-expect-error
  store(some<0 | undefined>());
  // @ts-expect-error
  store(some<unknown>());
  // @ts-expect-error
  store(some<void>());
});

test('a generic body needs a constraint', () => {
  <T extends {}>(value: T) => store(value);
  // @ts-expect-error
  <T>(value: T) => store(value);
});
