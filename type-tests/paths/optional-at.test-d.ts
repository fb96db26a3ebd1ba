import { expectTypeOf } from 'expect-type';
import type { OptionalAt } from 'nullwise';
import { test } from 'vitest';
import { some, tag, Vault, type Author, type Book, type Cached, type Sku } from '../fixtures.js';

test('only the last step gets a ?', () => {
  type Order = { id: Sku; readonly ship: { readonly city: string; zip: string } | null; bill?: { city: string } };
  expectTypeOf<OptionalAt<Order, 'ship.city' | 'bill.city'>>().toEqualTypeOf<{
    id: Sku;
    readonly ship: { readonly city?: string; zip: string } | null;
    bill?: { city?: string };
  }>();
  expectTypeOf<OptionalAt<{ a: { b: 1; c: 2 } }, 'a' | 'a.b'>>().toEqualTypeOf<{ a?: { b?: 1; c: 2 } }>();
  expectTypeOf<OptionalAt<{ a: { b: 1; c: 2 } }, 'a.b', null>>().toEqualTypeOf<{ a: { b?: 1 | null; c: 2 } }>();
});

test('every kind of step', () => {
  type Data = { 'a.b': { c: 1 }; 7: { c: 1 }; [tag]: { c: 1 } };
  expectTypeOf<OptionalAt<Data, ['a.b', 'c'] | '7.c' | [typeof tag, 'c']>>().toEqualTypeOf<{
    'a.b': { c?: 1 };
    7: { c?: 1 };
    [tag]: { c?: 1 };
  }>();
  expectTypeOf<keyof OptionalAt<Data, 7>>().toEqualTypeOf<keyof Data>();
  expectTypeOf<OptionalAt<{ 7: 1 }, '7'>>().toEqualTypeOf<{ 7?: 1 }>();
});

test('* goes into arrays, tuples, records, maps and sets', () => {
  expectTypeOf<OptionalAt<readonly ({ a: 1 } | null)[], '*.a'>>().toEqualTypeOf<readonly ({ a?: 1 } | null)[]>();
  expectTypeOf<OptionalAt<[x: { a: 1 }, ...{ a: 2 }[]], '*.a'>>().toEqualTypeOf<[x: { a?: 1 }, ...{ a?: 2 }[]]>();
  expectTypeOf<OptionalAt<Record<string, { a: 1 }>, '*.a'>>().toEqualTypeOf<{ [key: string]: { a?: 1 } }>();
  expectTypeOf<OptionalAt<Map<Sku, { a: 1 }>, '*.a'>>().toEqualTypeOf<Map<Sku, { a?: 1 }>>();
  expectTypeOf<OptionalAt<ReadonlySet<{ a: 1 }>, '*.a'>>().toEqualTypeOf<ReadonlySet<{ a?: 1 }>>();
  expectTypeOf<OptionalAt<{ a: { b: 1; c: 2 } }, 'a.*'>>().toEqualTypeOf<{ a: { b?: 1; c?: 2 } }>();
  expectTypeOf<OptionalAt<{ a: 1[] }, 'a.*'>>().toEqualTypeOf<{ a: 1[] }>();
});

test('a tuple keeps its labels, and one index of an array changes nothing', () => {
  expectTypeOf<OptionalAt<{ at: [x: 1, y: 2] }, 'at.1'>>().toEqualTypeOf<{ at: [x: 1, y?: 2] }>();
  expectTypeOf<OptionalAt<[x: { a: 1 }, y: { a: 1 }], [1, 'a']>>().toEqualTypeOf<[x: { a: 1 }, y: { a?: 1 }]>();
  expectTypeOf<OptionalAt<{ a: 1 }[], '0.a'>>().toEqualTypeOf<{ a: 1 }[]>();
});

test('what is not on the path keeps its identity', () => {
  expectTypeOf<OptionalAt<{ a: { b: 1 } | Vault }, 'a.b'>>().toEqualTypeOf<{ a: { b?: 1 } | Vault }>();
  expectTypeOf<OptionalAt<{ vault: Vault; id: 1 }, 'id'>['vault']>().toEqualTypeOf<Vault>();
  expectTypeOf<OptionalAt<Author, 'mentor.name'>['name']>().toEqualTypeOf<string | null>();
  expectTypeOf<Author>().toExtend<OptionalAt<Author, 'mentor.mentor.name'>>();
});

test('signatures stay', () => {
  expectTypeOf(some<OptionalAt<{ run: Cached }, 'run.hits'>>().run('a')).toEqualTypeOf<number>();
  expectTypeOf<{ run: (key: string) => number }>().toExtend<OptionalAt<{ run: Cached }, 'run.hits'>>();
  type Open = { [key: string]: 1 | undefined };
  expectTypeOf<OptionalAt<{ [key: string]: 1 | undefined; id: 1 }, 'id'>>().branded.toEqualTypeOf<Open & { id?: 1 }>();
});

test('a typo is refused', () => {
  type Twin = OptionalAt<Book, 'author.name'>;
  // @ts-expect-error
  type Refused = OptionalAt<Book, 'author.nmae'>;
});

test('edges', () => {
  expectTypeOf<OptionalAt<any, 'a.b'>>().toEqualTypeOf<any>();
  expectTypeOf<OptionalAt<unknown, 'a.b'>>().toEqualTypeOf<unknown>();
  expectTypeOf<OptionalAt<never, 'a'>>().toEqualTypeOf<never>();
  expectTypeOf<OptionalAt<Book, never>>().toEqualTypeOf<Book>();
  expectTypeOf<OptionalAt<Book, string>>().toEqualTypeOf<Book>();
  <T extends Book>(book: OptionalAt<T, 'author.name'>): number => book.id;
});
