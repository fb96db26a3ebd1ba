import { expectTypeOf } from 'expect-type';
import { allNotNull, type Tested } from 'nullwise';
import { test } from 'vitest';
import { some, Vault, type Author, type Book, type Sku } from '../fixtures.js';

test('a tuple is rebuilt, and a union of them is split', () => {
  const pair = some<readonly [a: 1 | null, b: 2 | undefined]>();
  if (allNotNull(pair)) expectTypeOf(pair).toEqualTypeOf<readonly [a: 1, b: 2]>();
  else expectTypeOf(pair).toEqualTypeOf<readonly [a: 1 | null, b: 2 | undefined]>();
  const point = some<[1, 2] | [null, null]>();
  if (allNotNull(point)) expectTypeOf(point).toEqualTypeOf<[1, 2]>();
  else expectTypeOf(point).toEqualTypeOf<[null, null]>();
});

test('arrays, maps and objects', () => {
  const list = some<(Sku | null)[] | null>();
  if (allNotNull(list)) expectTypeOf(list).toEqualTypeOf<Sku[]>();
  else expectTypeOf(list).toEqualTypeOf<(Sku | null)[] | null>();
  const map = some<Map<string, 1 | null>>();
  if (allNotNull(map)) expectTypeOf(map).toEqualTypeOf<Map<string, 1>>();
  else expectTypeOf(map).toEqualTypeOf<Map<string, 1 | null>>();
  const book = some<Book>();
  if (allNotNull(book))
    expectTypeOf(book).toEqualTypeOf<{ id: number; title: string; isbn?: string; readonly author: Author }>();
  else expectTypeOf(book).toEqualTypeOf<Book>();
});

test('a hole or an unlisted key can fail a type that has no null', () => {
  const list = some<string[]>();
  if (allNotNull(list)) expectTypeOf(list).toEqualTypeOf<string[] & Tested<string[]>>();
  else expectTypeOf(list).toEqualTypeOf<string[]>();
  const form = some<{ a: 1; b?: 2 }>();
  if (allNotNull(form)) expectTypeOf(form.b).toEqualTypeOf<2 | undefined>();
  else expectTypeOf(form).toEqualTypeOf<{ a: 1; b?: 2 }>();
});

test('a class keeps its identity', () => {
  const vault = some<Vault>();
  if (allNotNull(vault))
    expectTypeOf(some<(vault: Vault, label: string) => 1>()(vault, vault.label)).toEqualTypeOf<1>();
  else expectTypeOf(vault).toEqualTypeOf<Vault>();
});

test('a generic body', () => {
  <A, B>(pair: [A | null, B | null]): [A, B] | undefined => (allNotNull(pair) ? pair : undefined);
});

test('a member of a union that fits another is narrowed too', () => {
  type Nested = { a: 1 | null } | { a: 1; b: 2 | null };
  const value = some<Nested>();
  if (allNotNull(value)) expectTypeOf(value).toEqualTypeOf<({ a: 1 } & Tested<{ a: 1 }>) | { a: 1; b: 2 }>();
  else expectTypeOf(value).toEqualTypeOf<Nested>();
});
