import { expectTypeOf } from 'expect-type';
import type { AtLeastOneOf } from 'nullwise';
import { test } from 'vitest';
import { some, tag } from '../fixtures.js';

declare function takes<T>(...values: NoInfer<T>[]): void;

type Search = { page: number; text: string; readonly author?: string | null };

test('each key may be left out, so long as one holds a value', () => {
  type Query = AtLeastOneOf<Search, 'text' | 'author'>;
  takes<Query>({ page: 1, text: '' }, { page: 1, author: '' }, { page: 1, text: '', author: null });
  // @ts-expect-error
  takes<Query>({ page: 1 });
  // @ts-expect-error
  takes<Query>({ page: 1, author: null });
  // @ts-expect-error
  takes<Query>({ text: '' });
  expectTypeOf<Query['text']>().toEqualTypeOf<string | undefined>();
  expectTypeOf<Query['page']>().toEqualTypeOf<number>();
});

test('all keys by default, of any kind, and a typo is refused', () => {
  takes<AtLeastOneOf<{ 0: 1; [tag]: 2 }>>({ 0: 1 }, { [tag]: 2 });
  // @ts-expect-error
  takes<AtLeastOneOf<{ 0: 1; [tag]: 2 }>>({});
  type Twin = AtLeastOneOf<Search, 'text'>;
  // @ts-expect-error
  type Refused = AtLeastOneOf<Search, 'test'>;
});

test('readonly is kept', () => {
  some<AtLeastOneOf<Search>>().text = '';
  // @ts-expect-error
  some<AtLeastOneOf<Search>>().author = '';
});

test('a value whose members may all be missing is refused', () => {
  type Texts = { a: string; b: string };
  takes<AtLeastOneOf<Texts>>(some<{ a: string; b?: string }>());
  // @ts-expect-error
  takes<AtLeastOneOf<Texts>>(some<Partial<Texts>>());
  type Literals = { a: 'x' | 'y'; b: 1 };
  takes<AtLeastOneOf<Literals>>(some<{ a?: 'x' | 'y'; b: 1 }>());
  // @ts-expect-error
  takes<AtLeastOneOf<Literals>>(some<Partial<Literals>>());
  type Flags = { a: boolean; b: boolean };
  takes<AtLeastOneOf<Flags>>(some<{ a: boolean; b?: boolean }>());
  // @ts-expect-error
  takes<AtLeastOneOf<Flags>>(some<Partial<Flags>>());
  // @ts-expect-error
  takes<AtLeastOneOf<Flags>>(some<{ a?: boolean }>());
  takes<AtLeastOneOf<Partial<Flags>>>({ a: false });
  // @ts-expect-error
  takes<AtLeastOneOf<Partial<Flags>>>(some<Partial<Flags>>());
});

test('each member of a union keeps its own members', () => {
  type Shape = AtLeastOneOf<{ kind: 'a'; x: 1; y: 1 } | { kind: 'b'; x: 2; y: 2 }, 'x' | 'y'>;
  takes<Shape>({ kind: 'a', x: 1 }, { kind: 'b', y: 2 });
  // @ts-expect-error
  takes<Shape>({ kind: 'a', x: 2 });
  // @ts-expect-error
  takes<Shape>({ kind: 'a' });
});

test('named keys beside an index signature', () => {
  type Bag = AtLeastOneOf<{ [key: string]: number; a: 1; b: 2 }, 'a' | 'b'>;
  takes<Bag>({ a: 1 }, { b: 2, other: 3 });
  // @ts-expect-error
  takes<Bag>({ other: 3 });
});

test('edges', () => {
  takes<AtLeastOneOf<{ a: unknown; b: any }>>({ a: 0 }, { b: 0 });
  // @ts-expect-error
  takes<AtLeastOneOf<{ a: unknown; b: any }>>({ a: null });
  expectTypeOf<AtLeastOneOf<any>>().toBeAny();
  expectTypeOf<AtLeastOneOf<unknown>>().toBeNever();
  expectTypeOf<AtLeastOneOf<never>>().toBeNever();
  expectTypeOf<AtLeastOneOf<Search, never>>().toBeNever();
});

test('with N as undefined, null counts as given', () => {
  type Patch = AtLeastOneOf<Search, 'text' | 'author', undefined>;
  takes<Patch>({ page: 1, author: null }, { page: 1, text: '' });
  // @ts-expect-error
  takes<Patch>({ page: 1 });
  // @ts-expect-error
  takes<Patch>({ page: 1, author: undefined });
  // @ts-expect-error
  takes<Patch>({ page: 1, text: null });
});
