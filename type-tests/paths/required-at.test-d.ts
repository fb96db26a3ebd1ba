import { expectTypeOf } from 'expect-type';
import type { RequiredAt } from 'nullwise';
import { test } from 'vitest';
import { some, tag, type Author, type Book, type Sku } from '../fixtures.js';

test('only the last step loses its ?, and it keeps its null', () => {
  type Order = { id?: Sku; readonly ship?: { readonly zip?: string | null; city?: string } | null };
  expectTypeOf<RequiredAt<Order, 'ship.zip'>>().toEqualTypeOf<{
    id?: Sku;
    readonly ship?: { readonly zip: string | null; city?: string } | null;
  }>();
  expectTypeOf<RequiredAt<{ a?: { b?: 1; c?: 2 } }, 'a' | 'a.b'>>().toEqualTypeOf<{ a: { b: 1; c?: 2 } }>();
  expectTypeOf<RequiredAt<{ a: 1 | undefined }, 'a'>>().toEqualTypeOf<{ a: 1 | undefined }>();
});

test('every kind of step', () => {
  type Data = { 'a.b': { c?: 1 }; 7: { c?: 1 }; [tag]: { c?: 1 } };
  expectTypeOf<RequiredAt<Data, ['a.b', 'c'] | '7.c' | [typeof tag, 'c']>>().toEqualTypeOf<{
    'a.b': { c: 1 };
    7: { c: 1 };
    [tag]: { c: 1 };
  }>();
});

test('* goes into arrays, tuples, records, maps and sets', () => {
  expectTypeOf<RequiredAt<readonly ({ a?: 1 } | null)[], '*.a'>>().toEqualTypeOf<readonly ({ a: 1 } | null)[]>();
  expectTypeOf<RequiredAt<[x?: { a?: 1 }, ...{ a?: 2 }[]], '*.a'>>().toEqualTypeOf<[x?: { a: 1 }, ...{ a: 2 }[]]>();
  expectTypeOf<RequiredAt<Record<string, { a?: 1 }>, '*.a'>>().toEqualTypeOf<{ [key: string]: { a: 1 } }>();
  expectTypeOf<RequiredAt<Map<Sku, { a?: 1 }>, '*.a'>>().toEqualTypeOf<Map<Sku, { a: 1 }>>();
  expectTypeOf<RequiredAt<Set<{ a?: 1 }>, '*.a'>>().toEqualTypeOf<Set<{ a: 1 }>>();
  expectTypeOf<RequiredAt<{ a: { b?: 1; c?: 2 } }, 'a.*'>>().toEqualTypeOf<{ a: { b: 1; c: 2 } }>();
  expectTypeOf<RequiredAt<{ a: (1 | undefined)[] }, 'a.*'>>().toEqualTypeOf<{ a: (1 | undefined)[] }>();
  expectTypeOf<RequiredAt<[x?: 1, y?: 2], '*'>>().toEqualTypeOf<[x: 1, y: 2]>();
});

test('a tuple keeps its labels', () => {
  expectTypeOf<RequiredAt<{ at: [x?: 1, y?: 2] }, 'at.0'>>().toEqualTypeOf<{ at: [x: 1, y?: 2] }>();
  expectTypeOf<RequiredAt<[x: { a?: 1 }, y: { a?: 1 }], [1, 'a']>>().toEqualTypeOf<[x: { a?: 1 }, y: { a: 1 }]>();
});

test('a class, a function and a subclass of Array stay what they are', () => {
  class Safe {
    private key = 1;
    lock?: { code?: number };
  }
  class Rows extends Array<{ id?: 1 }> {
    total = 0;
  }
  expectTypeOf<RequiredAt<{ safe: Safe }, 'safe.lock.code'>['safe']>().toExtend<Safe & { lock?: { code: number } }>();
  expectTypeOf<RequiredAt<Safe, 'lock'>>().toExtend<Safe & { lock: {} }>();
  expectTypeOf(some<RequiredAt<{ (): 1; meta: { id?: 2 } }, 'meta.id'>>()()).toEqualTypeOf<1>();
  expectTypeOf<RequiredAt<Rows, '*.id'>>().toExtend<Rows & { id: 1 }[]>();
});

test('a type in a union that lacks the key stays', () => {
  expectTypeOf<RequiredAt<{ a: { b?: 1 } | Date | 0 }, 'a.b'>>().toEqualTypeOf<{ a: { b: 1 } | Date | 0 }>();
  expectTypeOf<RequiredAt<Author, 'mentor.mentor'>>().toExtend<Author>();
});

test('a typo is refused', () => {
  type Twin = RequiredAt<Book, 'author.mentor'>;
  // @ts-expect-error
  type Refused = RequiredAt<Book, 'author.mentr'>;
});

test('edges', () => {
  expectTypeOf<RequiredAt<any, 'a.b'>>().toEqualTypeOf<any>();
  expectTypeOf<RequiredAt<unknown, 'a.b'>>().toEqualTypeOf<unknown>();
  expectTypeOf<RequiredAt<never, 'a'>>().toEqualTypeOf<never>();
  expectTypeOf<RequiredAt<Book, never>>().toEqualTypeOf<Book>();
  expectTypeOf<RequiredAt<Book, string>>().toEqualTypeOf<Book>();
  <T extends Book>(book: RequiredAt<T, 'isbn'>): string => book.isbn;
});
