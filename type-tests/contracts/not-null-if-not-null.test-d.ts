import { expectTypeOf } from 'expect-type';
import { notNullIfNotNull, type NotNullIfNotNull, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('passes on the absent values of the input, and no others', () => {
  expectTypeOf<NotNullIfNotNull<Sku | undefined, 1>>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<NotNullIfNotNull<null, 1>>().toEqualTypeOf<null>();
  expectTypeOf<NotNullIfNotNull<0, 1 | null>>().toEqualTypeOf<1 | null>();
});

test('edges', () => {
  expectTypeOf<NotNullIfNotNull<any, 1>>().toEqualTypeOf<1 | Nullish>();
  expectTypeOf<NotNullIfNotNull<unknown, 1>>().toEqualTypeOf<1 | Nullish>();
  expectTypeOf<NotNullIfNotNull<never, 1>>().toEqualTypeOf<never>();
  expectTypeOf<NotNullIfNotNull<void, 1>>().toEqualTypeOf<1 | undefined>();
});

test('lifts a function with more arguments', () => {
  const pad = notNullIfNotNull((text: string, width: number) => text.padEnd(width));
  expectTypeOf(pad('a', 1)).toEqualTypeOf<string>();
  expectTypeOf(pad(some<string | undefined>(), 1)).toEqualTypeOf<string | undefined>();
  // @ts-expect-error
  pad(1, 1);
  <T extends string | null>(text: T): NotNullIfNotNull<T, string> => pad(text, 1);
});
