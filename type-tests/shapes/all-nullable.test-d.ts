import { expectTypeOf } from 'expect-type';
import type { AllNullable, Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, tag, type Book } from '../fixtures.js';

test('every key, with its modifiers and no deeper', () => {
  expectTypeOf<AllNullable<{ readonly a: { b: 1 }; 0?: 2; [tag]: 3 }, null>>().toEqualTypeOf<{
    readonly a: { b: 1 } | null;
    0?: 2 | null;
    [tag]: 3 | null;
  }>();
});

test('both absent values unless one is named, and no key becomes optional', () => {
  expectTypeOf<AllNullable<{ a: 1 }>>().toEqualTypeOf<{ a: 1 | Nullish }>();
  expectTypeOf<AllNullable<{ a: 1 }, undefined>>().toEqualTypeOf<{ a: 1 | undefined }>();
  some<(row: AllNullable<{ a: 1 }>) => void>()({ a: undefined });
  // @ts-expect-error
  some<(row: AllNullable<{ a: 1 }>) => void>()({});
  // @ts-expect-error
  type Refused = AllNullable<{ a: 1 }, 0>;
});

test('unions, tuples and index signatures', () => {
  expectTypeOf<AllNullable<{ a: 1 } | { b: 2 } | undefined, null>>().toEqualTypeOf<
    { a: 1 | null } | { b: 2 | null } | undefined
  >();
  expectTypeOf<AllNullable<readonly [a: 1, ...rest: 2[]], null>>().toEqualTypeOf<
    readonly [a: 1 | null, ...rest: (2 | null)[]]
  >();
  expectTypeOf<AllNullable<Record<string, 1>, null>>().toEqualTypeOf<Record<string, 1 | null>>();
});

test('generic code reads, writes and infers through it', () => {
  <T, K extends keyof T>(row: AllNullable<T, null>, key: K): T[K] | null => {
    row[key] = null;
    return row[key];
  };
  // @ts-expect-error
  <T, K extends keyof T>(row: AllNullable<T, null>, key: K): T[K] => row[key];
  <T>(whole: T): AllNullable<T> => whole;
  expectTypeOf(some<<T>(row: AllNullable<T>) => T>()(some<AllNullable<Book>>())).toEqualTypeOf<Book>();
});

test('edges', () => {
  expectTypeOf<AllNullable<{ a: any; b: unknown; c: never }, null>>().toEqualTypeOf<{ a: any; b: unknown; c: null }>();
  expectTypeOf<AllNullable<any>>().toEqualTypeOf<{ [key: string]: any }>();
  expectTypeOf<AllNullable<unknown>>().toEqualTypeOf<{}>();
  expectTypeOf<AllNullable<never>>().toEqualTypeOf<never>();
  expectTypeOf<AllNullable<string>>().toEqualTypeOf<string>();
});
