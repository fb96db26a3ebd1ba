// The rows of docs/for-library-authors.md that are about single values, each beside the usual hand-written helper.
// `value satisfies A satisfies B` writes a value to both types, and a parameter typed `A | B` is read as both.
import { expectTypeOf } from 'expect-type';
import { assertDefined, ensureDefined, isNotNull, omitUndefined, whereNotNull } from 'nullwise';
import type { HasRequiredKeys, NotNull, Nullable } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('Maybe is Nullable', () => {
  type Maybe<T> = T | null | undefined;
  <T, Sub extends T>(item: T, sub: Maybe<Sub> & Nullable<Sub>, held: Maybe<T> | Nullable<T>) => {
    item satisfies Maybe<T> satisfies Nullable<T> satisfies Nullable<T, null>;
    null satisfies Maybe<T> satisfies Nullable<T> satisfies Nullable<T, null>;
    undefined satisfies Maybe<T> satisfies Nullable<T>;
    sub satisfies Maybe<T> satisfies Nullable<T>;
    (held ?? item) satisfies T;
  };
  expectTypeOf(some<<T>(value: Maybe<T>) => T>()(some<Date | null>())).toEqualTypeOf<Date>();
  expectTypeOf(some<<T>(value: Nullable<T>) => T>()(some<Date | null>())).toEqualTypeOf<Date>();
});

type NonUndefined<T> = T extends undefined ? never : T;

test('NonUndefined is NotNull of undefined', () => {
  <T extends { id: number } | undefined>(value: NonUndefined<T> | NotNull<T, undefined>) => {
    value satisfies T;
    value.id satisfies number;
  };
  expectTypeOf<NotNull<1 | null | undefined, undefined>>().toEqualTypeOf<NonUndefined<1 | null | undefined>>();
});

test('but unknown loses undefined too', () => {
  expectTypeOf<NotNull<unknown, undefined>>().toEqualTypeOf<{} | null>();
  some<unknown>() satisfies NonUndefined<unknown>;
  // @ts-expect-error
  some<unknown>() satisfies NotNull<unknown, undefined>;
});

test('HasRequiredKeys gives the opposite of {} extends T', () => {
  type Theirs<T> = {} extends T ? [options?: T] : [options: T];
  type Ours<T> = HasRequiredKeys<T> extends true ? [options: T] : [options?: T];
  type Samples = [{ a: 1 }, { a?: 1 }, { a: 1 } | { b?: 2 }, Record<string, 1>, undefined, unknown, any, never];
  type EachOfTheirs<List> = { [I in keyof List]: Theirs<List[I]> };
  type EachOfOurs<List> = { [I in keyof List]: Ours<List[I]> };
  expectTypeOf<EachOfOurs<Samples>>().toEqualTypeOf<EachOfTheirs<Samples>>();
  <T>(theirs: Theirs<T>, ours: Ours<T>) => {
    some<(...rest: Theirs<T>) => void>()(...theirs);
    some<(...rest: Ours<T>) => void>()(...ours);
    [theirs[0], ours[0]] satisfies (T | undefined)[];
  };
});

test('notEmpty is isNotNull', () => {
  const notEmpty = some<<T>(value: T | null | undefined) => value is T>();
  <T>(items: (T | null | undefined)[]) => [items.filter(notEmpty), items.filter(isNotNull)] satisfies T[][];
  <T>(item: T | null, fallback: T) =>
    [notEmpty(item) ? item : fallback, isNotNull(item) ? item : fallback] satisfies T[];
});

test('compact is whereNotNull, unless it drops falsy values', () => {
  const compact = some<<T>(items: readonly (T | null | undefined)[]) => T[]>();
  <T>(items: readonly (T | null)[]) => [compact(items), whereNotNull(items)] satisfies T[][];

  const truthy = some<<T>(items: (T | null | false)[]) => T[]>();
  expectTypeOf(truthy(some<(Date | null | false)[]>())).toEqualTypeOf<Date[]>();
  expectTypeOf(whereNotNull(some<(Date | null | false)[]>())).toEqualTypeOf<(Date | false)[]>();
});

test('a helper that throws for undefined is ensureDefined or assertDefined', () => {
  const defined = some<<T>(value: T | undefined) => T>();
  <T>(value: T | undefined) => [defined(value), ensureDefined(value)] satisfies T[];
  <T>(value: T | undefined) => {
    assertDefined(value);
    value satisfies T;
  };
  expectTypeOf(ensureDefined(some<1 | null | undefined>())).toEqualTypeOf(defined(some<1 | null | undefined>()));
});

const stripUndefined = some<<T extends object>(value: T) => T>();

test('stripUndefined is omitUndefined', () => {
  <T extends object>(defaults: T, options: Partial<T>) => {
    [stripUndefined(options), omitUndefined(options)] satisfies Partial<T>[];
    ({ ...defaults, ...stripUndefined(options) }) satisfies T;
    ({ ...defaults, ...omitUndefined(options) }) satisfies T;
  };
});

test('but its result is no T, which may need a key that held undefined', () => {
  <T extends object>(value: T) => {
    stripUndefined(value) satisfies T;
    // @ts-expect-error
    omitUndefined(value) satisfies T;
  };
});
