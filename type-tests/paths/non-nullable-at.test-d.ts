import { expectTypeOf } from 'expect-type';
import { whereNotNull, type NonNullableAt, type Path } from 'nullwise';
import { test } from 'vitest';
import { some, tag, Vault, type Book, type Cached, type Outcome, type Sku } from '../fixtures.js';
import type { components } from '@octokit/openapi-types';

test('a plain path is one patch, with the modifiers of each step', () => {
  expectTypeOf<NonNullableAt<Book | null, 'author.mentor.name'>>().toEqualTypeOf<
    Book & { readonly author: { mentor: { name: string } } }
  >();
  expectTypeOf<NonNullableAt<Book, 'author.mentor'>['author']['name']>().toEqualTypeOf<string | null>();
  expectTypeOf<NonNullableAt<Book, 'title' | 'isbn'>>().toEqualTypeOf<Book & { title: string } & { isbn: string }>();
});

test('every kind of key', () => {
  expectTypeOf<NonNullableAt<{ 1: { [tag]: 2 | null } | null }, [1, typeof tag]>[1][typeof tag]>().toEqualTypeOf<2>();
  expectTypeOf<NonNullableAt<{ a: { 1: 2 | null } }, 'a.1'>['a'][1]>().toEqualTypeOf<2>();
  expectTypeOf<NonNullableAt<{ 'a.b': { c: 1 | null } }, ['a.b', 'c']>['a.b']['c']>().toEqualTypeOf<1>();
});

test('tuples are rebuilt, at any depth', () => {
  expectTypeOf<NonNullableAt<{ readonly at: readonly [1 | null, 2 | null] | null }, 'at.1'>>().toEqualTypeOf<{
    readonly at: readonly [1 | null, 2];
  }>();
  expectTypeOf<NonNullableAt<[1 | null, 2 | null, 3 | null], 0 | '2'>>().toEqualTypeOf<[1, 2 | null, 3]>();
  expectTypeOf<NonNullableAt<readonly (1 | null)[], 0>>().toEqualTypeOf<{ readonly 0: 1 } & readonly (1 | null)[]>();
  expectTypeOf<NonNullableAt<[1, ...(2 | null)[]], 1>[1]>().toEqualTypeOf<2>();
});

test('* is every element, value or member', () => {
  expectTypeOf<NonNullableAt<readonly [1 | null, ...(2 | null)[]], '*'>>().toEqualTypeOf<readonly [1, ...2[]]>();
  expectTypeOf<NonNullableAt<{ books: (Book | null)[] | null }, 'books.*.title'>>().toEqualTypeOf<{
    books: (Book & { title: string })[];
  }>();
  expectTypeOf<NonNullableAt<Record<string, Set<1 | null> | null>, '*.*'>>().toEqualTypeOf<{ [key: string]: Set<1> }>();
  expectTypeOf<NonNullableAt<ReadonlyMap<null, 1 | null>, '*'>>().toEqualTypeOf<ReadonlyMap<null, 1>>();
  expectTypeOf<NonNullableAt<{ a: 1 | null; b?: 2 | null }, '*'>>().toEqualTypeOf<{ a: 1; b?: 2 }>();
  expectTypeOf<NonNullableAt<{ a: unknown }, 'a.*'>>().toEqualTypeOf<{ a: {} }>();
});

test('a record proves one key, and keeps the rest of that member', () => {
  expectTypeOf<NonNullableAt<Record<string, Book>, 'a.title'>['a']>().toEqualTypeOf<Book & { title: string }>();
  expectTypeOf<NonNullableAt<Record<string, Date | RegExp | null>, 'a'>['a']>().toEqualTypeOf<Date | RegExp>();
  expectTypeOf<NonNullableAt<{ [key: `data-${string}`]: 1 | null }, 'data-a'>['data-a']>().toEqualTypeOf<1>();
  expectTypeOf<NonNullableAt<{ [key: `data-${string}`]: 1 | null }, 'data-a'>['data-b']>().toEqualTypeOf<1 | null>();
});

test('unions are selected from, and never multiplied', () => {
  expectTypeOf<NonNullableAt<{ body: { a: 1 } | { b: 2 | null } }, 'body.b'>>().toEqualTypeOf<{
    body: { b: 2 | null } & { b: 2 };
  }>();
  expectTypeOf<NonNullableAt<{ at: string | Date | RegExp | null }, 'at'>['at']>().toEqualTypeOf<
    string | Date | RegExp
  >();
  expectTypeOf<NonNullableAt<[1, null] | [null, 2], 0>>().toEqualTypeOf<[1, null]>();
  expectTypeOf<NonNullableAt<{ k: 1; a: { b: null } } | { k: 2; a: { b: 3 } }, 'a.b'>['k']>().toEqualTypeOf<2>();
  expectTypeOf<NonNullableAt<{ outcome: Outcome }, 'outcome.value'>['outcome']['error']>().toEqualTypeOf<null>();
});

test('classes, functions and brands keep their identity', () => {
  expectTypeOf<NonNullableAt<Vault, 'label'>>().toEqualTypeOf<Vault & { label: string }>();
  expectTypeOf<NonNullableAt<{ vault: Vault | null }, 'vault.items.*'>['vault']>().toExtend<Vault>();
  expectTypeOf(some<NonNullableAt<{ vault: Vault }, 'vault.items.*'>>().vault.items.map((item) => item)).toEqualTypeOf<
    string[]
  >();
  expectTypeOf<NonNullableAt<Cached, 'hits'>>().toEqualTypeOf<Cached & { hits: number }>();
  expectTypeOf<NonNullableAt<{ sku: Sku | null }, 'sku'>['sku']>().toEqualTypeOf<Sku>();
});

test('DOM and GitHub types', () => {
  expectTypeOf<
    NonNullableAt<HTMLElement, 'parentElement.firstChild'>['parentElement']['firstChild']
  >().toExtend<ChildNode>();
  type Issue = NonNullableAt<components['schemas']['issue'], 'milestone.creator.name' | 'assignees.*.email'>;
  expectTypeOf<Issue['milestone']['creator']['name']>().toEqualTypeOf<string>();
  expectTypeOf<Issue['assignees'][number]['email']>().toEqualTypeOf<string>();
  expectTypeOf<Issue>().toExtend<components['schemas']['issue']>();
});

test('edges', () => {
  expectTypeOf<NonNullableAt<any, 'a.b'>>().toEqualTypeOf<any>();
  expectTypeOf<NonNullableAt<unknown, 'a.b' | 'a.c'>['a']['b' | 'c']>().toEqualTypeOf<{}>();
  expectTypeOf<NonNullableAt<never, 'a'>>().toEqualTypeOf<never>();
  expectTypeOf<NonNullableAt<void | null, 'a'>>().toEqualTypeOf<never>();
  expectTypeOf<NonNullableAt<Book | null, string>>().toEqualTypeOf<Book>();
});

test('refuses a misspelt step in every form', () => {
  type Twins = NonNullableAt<Book, 'id' | 'author.name' | ['author', 'name']>;
  // @ts-expect-error
  type Dotted = NonNullableAt<Book, 'author.nmae'>;
  // @ts-expect-error
  type InUnion = NonNullableAt<Book, 'id' | 'author.nmae'>;
  // @ts-expect-error
  type Listed = NonNullableAt<Book, ['author', 'nmae']>;
});

test('generic types and paths', () => {
  <T extends Book>(book: NonNullableAt<T, 'author.name' | 'isbn'>): [T, string, string] => [
    book,
    book.author.name,
    book.isbn,
  ];
  <T, P extends Path>(value: NonNullableAt<T, P>): T => value;
  <T, K extends keyof T>(value: NonNullableAt<T, K>): T => value;
});

test('no path leaves the type as it is', () => {
  expectTypeOf<NonNullableAt<{ a: 1 | null }, never>>().toEqualTypeOf<{ a: 1 | null }>();
  expectTypeOf<NonNullableAt<{ a?: 1 } | null, never>>().toEqualTypeOf<{ a?: 1 } | null>();
});

test('a filter by a generic key gives it, and it is still a T', () => {
  const having = <T, K extends keyof T & string>(rows: T[], key: K): NonNullableAt<T, K>[] => whereNotNull(rows, key);
  // @ts-expect-error
  <T, K extends keyof T & string>(rows: T[], key: K): NonNullableAt<T, K>[] => rows;
  <T, K extends keyof T & string>(row: NonNullableAt<T, K>): T => row;
  const kept = having(some<{ a: 1 | null; b: 2 | null }[]>(), 'a');
  expectTypeOf(kept.map(({ a, b }) => ({ a, b }))).toEqualTypeOf<{ a: 1; b: 2 | null }[]>();
});
