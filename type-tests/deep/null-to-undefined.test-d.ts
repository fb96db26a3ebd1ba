import { expectTypeOf } from 'expect-type';
import { nullToUndefined, type NullToUndefined } from 'nullwise';
import { test } from 'vitest';
import { Point, some, Vault, type Json, type Outcome, type Sku } from '../fixtures.js';

test('swaps at every depth, and keeps modifiers', () => {
  expectTypeOf<NullToUndefined<{ readonly a: readonly [1 | null, ...null[]]; b?: 2 }>>().toEqualTypeOf<{
    readonly a: readonly [1 | undefined, ...undefined[]];
    b?: 2;
  }>();
  expectTypeOf<NullToUndefined<Map<null, Promise<Point | null>>>>().toEqualTypeOf<
    Map<null, Promise<{ x: number | undefined } | undefined>>
  >();
  expectTypeOf<NullToUndefined<Record<string, Sku | Vault | URL | null>>>().toEqualTypeOf<{
    [key: string]: Sku | Vault | URL | undefined;
  }>();
  expectTypeOf(nullToUndefined(some<Outcome>())).toEqualTypeOf<
    { value: number; error: undefined } | { value: undefined; error: Error }
  >();
});

test('an array with more members is converted in both parts', () => {
  expectTypeOf<NullToUndefined<(1 | null)[] & { total: 2 | null }>>().toEqualTypeOf<
    (1 | undefined)[] & { total: 2 | undefined }
  >();
});

test('recursive JSON holds no null', () => {
  const twin: NullToUndefined<Json> = [{ a: [undefined] }];
  // @ts-expect-error
  const refused: NullToUndefined<Json> = [{ a: [null] }];
});

test('edges', () => {
  expectTypeOf<NullToUndefined<any>>().toEqualTypeOf<any>();
  expectTypeOf<NullToUndefined<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<NullToUndefined<never>>().toEqualTypeOf<never>();
  expectTypeOf<NullToUndefined<void>>().toEqualTypeOf<void>();
  expectTypeOf<NullToUndefined<null>>().toEqualTypeOf<undefined>();
});

test('a generic body passes it on', () => {
  <T>(value: T): NullToUndefined<T> => nullToUndefined(value);
});

test('a mere Iterable or PromiseLike may or may not be entered', () => {
  expectTypeOf<NullToUndefined<Iterable<1 | null>>>().toEqualTypeOf<Iterable<1 | null | undefined>>();
  expectTypeOf<NullToUndefined<PromiseLike<1 | null>>>().toEqualTypeOf<PromiseLike<1 | null | undefined>>();
});
