import { expectTypeOf } from 'expect-type';
import type { NonNullableDeep, Nullish } from 'nullwise';
import { test } from 'vitest';
import { Point, Vault, type Author, type Cached, type Json, type Outcome, type Sku } from '../fixtures.js';

test('enters objects, tuples, arrays and containers, and keeps their modifiers', () => {
  expectTypeOf<
    NonNullableDeep<{ readonly a?: readonly [(1 | null)?, ...({ b: 2 | null } | null)[]] }>
  >().toEqualTypeOf<{ readonly a: readonly [1, ...{ b: 2 }[]] }>();
  expectTypeOf<NonNullableDeep<ReadonlyMap<1 | null, Set<Promise<2 | null> | null>>>>().toEqualTypeOf<
    ReadonlyMap<1 | null, Set<Promise<2>>>
  >();
  expectTypeOf<NonNullableDeep<Record<string, Point | null>>>().toEqualTypeOf<{ [key: string]: { x: number } }>();
  expectTypeOf<NonNullableDeep<Outcome>>().toEqualTypeOf<
    { value: number; error: never } | { value: never; error: Error }
  >();
  expectTypeOf<NonNullableDeep<{ a?: 1 | null; b: 2 | Nullish }, null>>().toEqualTypeOf<{ a?: 1; b: 2 | undefined }>();
});

test('leaves built-ins, DOM objects, brands, functions and classes with private members whole', () => {
  type Whole = [
    URL,
    URLSearchParams,
    Blob,
    Headers,
    Response,
    Event,
    Storage,
    DOMRect,
    HTMLFormElement,
    Intl.NumberFormat,
  ];
  expectTypeOf<NonNullableDeep<Whole>>().toEqualTypeOf<Whole>();
  type Builtin = [
    Date,
    RegExp,
    TypeError,
    ArrayBuffer,
    Float32Array,
    WeakMap<object, null>,
    Sku,
    Cached,
    Vault,
    object,
    {},
  ];
  expectTypeOf<NonNullableDeep<Builtin>>().toEqualTypeOf<Builtin>();
});

test('enters data that only looks like an error or has a method', () => {
  interface Notice {
    name: string;
    message: string;
    code: 1 | null;
  }
  expectTypeOf<NonNullableDeep<Notice>>().toEqualTypeOf<{ name: string; message: string; code: 1 }>();
  interface Handle {
    id: 1 | null;
    close(): void;
  }
  expectTypeOf<NonNullableDeep<Handle>['id']>().toEqualTypeOf<1>();
});

test('recursive types', () => {
  expectTypeOf<NonNullableDeep<Author>['mentor']['mentor']['name']>().toEqualTypeOf<string>();
  expectTypeOf<NonNullableDeep<Json>>().toExtend<Json>();
  type Tree = [value: 1 | null, children: Tree[]];
  expectTypeOf<NonNullableDeep<Tree>[1][number][0]>().toEqualTypeOf<1>();
});

test('edges', () => {
  expectTypeOf<NonNullableDeep<{ a: any; b: unknown; c: never; d: 1 | void }>>().toEqualTypeOf<{
    a: any;
    b: {};
    c: never;
    d: 1;
  }>();
  expectTypeOf<NonNullableDeep<any>>().toEqualTypeOf<any>();
  expectTypeOf<NonNullableDeep<unknown>>().toEqualTypeOf<{}>();
  expectTypeOf<NonNullableDeep<never>>().toEqualTypeOf<never>();
  expectTypeOf<NonNullableDeep<void>>().toEqualTypeOf<never>();
});

test('a generic body reads what it knows', () => {
  <T>(value: NonNullableDeep<{ count: number | null; rest: T }>): number => value.count;
});
