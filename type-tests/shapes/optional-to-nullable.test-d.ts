import { expectTypeOf } from 'expect-type';
import { OptionalToNullable } from 'nullwise';
import { test } from 'vitest';
import { some, tag, type Author, type Book, type Vault } from '../fixtures.js';

test('optional keys must be written, and may be absent', () => {
  expectTypeOf<OptionalToNullable<Book, null>>().toEqualTypeOf<{
    id: number;
    title: string | null;
    isbn: string | null;
    readonly author: Author | null;
  }>();
  expectTypeOf<OptionalToNullable<{ readonly [tag]?: 1; a: 2 | undefined }>>().toEqualTypeOf<{
    readonly [tag]: 1 | null | undefined;
    a: 2 | undefined;
  }>();
});

test('keeps unions, classes, tuples, call signatures and index signatures', () => {
  expectTypeOf<OptionalToNullable<{ a?: 1 } | { b: 2 } | string | null, null>>().toEqualTypeOf<
    { a: 1 | null } | { b: 2 } | string | null
  >();
  expectTypeOf<OptionalToNullable<Vault>>().toEqualTypeOf<Vault>();
  expectTypeOf<OptionalToNullable<readonly [a: 1, b?: 2], null>>().toEqualTypeOf<readonly [a: 1, b: 2 | null]>();
  expectTypeOf<OptionalToNullable<(1 | undefined)[], null>>().toEqualTypeOf<(1 | undefined)[]>();
  expectTypeOf<OptionalToNullable<{ [key: string]: unknown; a?: 1 }, null>['a']>().toEqualTypeOf<1 | null>();
  expectTypeOf<OptionalToNullable<{ [key: `x-${string}`]: 2 | undefined; a?: 1 }, null>['x-a']>().toEqualTypeOf<
    2 | undefined
  >();
  const call = some<OptionalToNullable<{ (key: string): number; hits?: number }, null>>();
  expectTypeOf([call('a'), call.hits] as const).toEqualTypeOf<readonly [number, number | null]>();
});

test('edges', () => {
  expectTypeOf<OptionalToNullable<any>>().toEqualTypeOf<any>();
  expectTypeOf<OptionalToNullable<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<OptionalToNullable<never>>().toEqualTypeOf<never>();
  expectTypeOf<OptionalToNullable<{ a?: never }, null>>().toEqualTypeOf<{ a: null }>();
});
