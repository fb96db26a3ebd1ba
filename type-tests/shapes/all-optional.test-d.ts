import { expectTypeOf } from 'expect-type';
import type { AllOptional } from 'nullwise';
import { test } from 'vitest';
import { some, tag, type Book, type Sku } from '../fixtures.js';

test('every key, with its modifiers and no deeper', () => {
  expectTypeOf<AllOptional<{ readonly a: { b: 1 }; 0?: 2; [tag]: 3 }>>().toEqualTypeOf<{
    readonly a?: { b: 1 };
    0?: 2;
    [tag]?: 3;
  }>();
  expectTypeOf<AllOptional<Book>>().toEqualTypeOf<Partial<Book>>();
});

test('adds an absent value only where it is named', () => {
  expectTypeOf<AllOptional<{ a: 1 }, null>>().toEqualTypeOf<{ a?: 1 | null }>();
  some<(patch: AllOptional<{ a: 1 }, undefined>) => void>()({ a: undefined });
  // @ts-expect-error
  some<(patch: AllOptional<{ a: 1 }, undefined>) => void>()({ a: null });
  // @ts-expect-error
  type Refused = AllOptional<{ a: 1 }, 0>;
});

test('unions, tuples and index signatures', () => {
  expectTypeOf<AllOptional<{ a: 1 } | { b: 2 } | null>>().toEqualTypeOf<{ a?: 1 } | { b?: 2 } | null>();
  expectTypeOf<AllOptional<readonly [a: 1, b: 2], null>>().toEqualTypeOf<readonly [a?: 1 | null, b?: 2 | null]>();
  expectTypeOf<AllOptional<Record<string, 1>>[string]>().toEqualTypeOf<1 | undefined>();
});

test('generic code reads, writes and infers through it', () => {
  <T, K extends keyof T>(patch: AllOptional<T, null>, key: K, value: T[K]): T[K] | null | undefined => {
    patch[key] = value;
    return patch[key];
  };
  // @ts-expect-error
  <T, K extends keyof T>(patch: AllOptional<T, null>, key: K): T[K] | undefined => patch[key];
  <T>(whole: T, part: Partial<T>): AllOptional<T, null>[] => [{}, whole, part];
  expectTypeOf(some<<T>(patch: AllOptional<T>) => T>()(some<AllOptional<Book>>())).toEqualTypeOf<Book>();
});

test('edges', () => {
  expectTypeOf<AllOptional<{ a: any; b: unknown; c: never }>>().toEqualTypeOf<{ a?: any; b?: unknown; c?: never }>();
  expectTypeOf<AllOptional<any>>().toEqualTypeOf<Partial<any>>();
  expectTypeOf<AllOptional<unknown>>().toEqualTypeOf<{}>();
  expectTypeOf<AllOptional<never>>().toEqualTypeOf<never>();
  expectTypeOf<AllOptional<{ sku: Sku }>>().toEqualTypeOf<{ sku?: Sku }>();
  expectTypeOf<AllOptional<string>>().toEqualTypeOf<string>();
});
