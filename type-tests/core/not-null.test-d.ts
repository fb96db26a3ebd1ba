import { expectTypeOf } from 'expect-type';
import type { NotNull } from 'nullwise';
import { test } from 'vitest';
import { Vault, type Book, type Cached, type Sku } from '../fixtures.js';

test('removes both absent values, or the one named', () => {
  expectTypeOf<NotNull<0 | '' | false | null | undefined>>().toEqualTypeOf<0 | '' | false>();
  expectTypeOf<NotNull<Book | null | undefined, null>>().toEqualTypeOf<Book | undefined>();
  expectTypeOf<NotNull<Sku | null | undefined, undefined>>().toEqualTypeOf<Sku | null>();
});

test('keeps what it was not asked to change', () => {
  expectTypeOf<NotNull<readonly [a: 1 | null, ...rest: 2[]] | null>>().toEqualTypeOf<
    readonly [a: 1 | null, ...rest: 2[]]
  >();
  expectTypeOf<NotNull<Vault | Cached | undefined>>().toEqualTypeOf<Vault | Cached>();
});

test('edges', () => {
  expectTypeOf<NotNull<any>>().toEqualTypeOf<any>();
  expectTypeOf<NotNull<unknown>>().toEqualTypeOf<{}>();
  expectTypeOf<NotNull<unknown, null>>().toEqualTypeOf<{} | undefined>();
  expectTypeOf<NotNull<never>>().toEqualTypeOf<never>();
  expectTypeOf<NotNull<void>>().toEqualTypeOf<NonNullable<void>>();
});

test('a generic body can make one and use it', () => {
  <T>(value: T): NotNull<T> => value!;
  <T>(value: NotNull<T>): [T, NonNullable<T>] => [value, value];
  // @ts-expect-error
  <T>(value: T): NotNull<T> => value;
});
