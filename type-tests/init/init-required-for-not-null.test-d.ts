import { expectTypeOf } from 'expect-type';
import type { InitRequiredForNotNull } from 'nullwise';
import { test } from 'vitest';
import type { Author, Book, Outcome, Sku } from '../fixtures.js';

test('the nullable members become optional', () => {
  expectTypeOf<InitRequiredForNotNull<Book>>().toEqualTypeOf<{
    id: number;
    title?: string | null;
    isbn?: string;
    readonly author?: Author | null;
  }>();
  expectTypeOf<InitRequiredForNotNull<{ a: any; b: unknown; c: never; d: Sku }>>().toEqualTypeOf<{
    a?: any;
    b?: unknown;
    c: never;
    d: Sku;
  }>();
  expectTypeOf<InitRequiredForNotNull<Outcome>>().toEqualTypeOf<
    { value: number; error?: null } | { value?: null; error: Error }
  >();
  expectTypeOf<InitRequiredForNotNull<{ [key: string]: 1 | null; a: 1 }>>().toEqualTypeOf<{
    [key: string]: 1 | null;
    a: 1;
  }>();
  expectTypeOf<InitRequiredForNotNull<readonly [1 | null]>>().toEqualTypeOf<readonly [1 | null]>();
});

test('edges', () => {
  expectTypeOf<InitRequiredForNotNull<any>>().toEqualTypeOf<any>();
  expectTypeOf<InitRequiredForNotNull<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<InitRequiredForNotNull<never>>().toEqualTypeOf<never>();
  expectTypeOf<InitRequiredForNotNull<void>>().toEqualTypeOf<void>();
});

test('N says which absent value lets a key be left out', () => {
  type Fields = { id: 1; site: 2 | null; readonly nick: 3 | undefined; meta: unknown; note?: 4 };
  expectTypeOf<InitRequiredForNotNull<Fields, undefined>>().toEqualTypeOf<{
    id: 1;
    site: 2 | null;
    readonly nick?: 3 | undefined;
    meta?: unknown;
    note?: 4;
  }>();
  expectTypeOf<InitRequiredForNotNull<Fields, null>>().toEqualTypeOf<{
    id: 1;
    site?: 2 | null;
    readonly nick: 3 | undefined;
    meta?: unknown;
    note?: 4;
  }>();
});
