import { expectTypeOf } from 'expect-type';
import { builder, type Builder, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, type Book, type Vault } from '../fixtures.js';

test('builds once the non-nullable members are set', () => {
  expectTypeOf(builder<Book>().set('id', 1).build().title).toEqualTypeOf<string | Nullish>();
  expectTypeOf(builder<Book>().set('id', 1).set('title', null).set('author', null).build()).toEqualTypeOf<Book>();
  expectTypeOf(builder<{ only: readonly [1] }>().set('only', [1]).build()).toEqualTypeOf<{ only: readonly [1] }>();
  // @ts-expect-error
  builder<Book>().set('title', '').build();
});

test('refuses a wrong value and a misspelt key', () => {
  builder<Book>().set('id', 1);
  // @ts-expect-error
  builder<Book>().set('id', null);
  // @ts-expect-error
  builder<Book>().set('di', 1);
});

test('a union key needs a value for both, and counts as neither', () => {
  const draft = builder<{ a: 1 | 2; b: 2 | 3 }>();
  const either = draft.set(some<'a' | 'b'>(), 2);
  // @ts-expect-error
  draft.set(some<'a' | 'b'>(), 1);
  either.set('a', 1).set('b', 2).build();
  // @ts-expect-error
  either.set('a', 1).build();
});

test('a wide key counts as none', () => {
  const draft = builder<{ [key: string]: 1; a: 1 }>().set(some<string>(), 1);
  draft.set('a', 1).build();
  // @ts-expect-error
  draft.build();
});

test('a builder with fewer members does not pass for one with more', () => {
  const twin: Builder<Book, 'id'> = builder<Book>().set('id', 1);
  // @ts-expect-error
  const refused: Builder<Book, 'id'> = builder<Book>();
});

test('a generic key', () => {
  <K extends keyof Book>(key: K, value: Book[K]) => builder<Book>().set(key, value);
});

test('does not claim a case of a union, or a class with private members', () => {
  const mixed = builder<{ k: 'a'; v: 1 } | { k: 'b'; v: 2 }>().set('k', 'a').set('v', 2).build();
  expectTypeOf(mixed).toEqualTypeOf<{ k: 'a' | 'b'; v: 1 | 2 }>();
  const plain = builder<Vault>().set('label', null).set('items', []).set('lock', some<Vault['lock']>()).build();
  expectTypeOf(plain).not.toExtend<Vault>();
});
