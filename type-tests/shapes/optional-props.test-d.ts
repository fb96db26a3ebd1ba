import { expectTypeOf } from 'expect-type';
import { OptionalProps } from 'nullwise';
import { test } from 'vitest';
import { some, tag, type Author, type Book, type Cached, type Sku, type Vault } from '../fixtures.js';

type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

test('chosen keys, with their modifiers', () => {
  expectTypeOf<Flat<OptionalProps<Book, 'id' | 'author'>>>().toEqualTypeOf<{
    id?: number;
    title: string | null;
    isbn?: string;
    readonly author?: Author | null;
  }>();
  expectTypeOf<OptionalProps<{ 1: Sku; readonly [tag]: 2 }>>().toEqualTypeOf<{ 1?: Sku; readonly [tag]?: 2 }>();
  type Twin = OptionalProps<Book, 'title'>;
  // @ts-expect-error
  type Refused = OptionalProps<Book, 'titel'>;
});

test('adds an absent value only where it is named', () => {
  expectTypeOf<OptionalProps<{ a: 1 }, 'a', null>>().toEqualTypeOf<{ a?: 1 | null }>();
  expectTypeOf<OptionalProps<{ a: 1 }, 'a', undefined>>().toEqualTypeOf<{ a?: 1 | undefined }>();
  expectTypeOf<Flat<OptionalProps<{ a: 1; b?: 2 }, 'a', null>>>().toEqualTypeOf<{ a?: 1 | null; b?: 2 }>();
});

test('keeps unions, call signatures and index signatures', () => {
  expectTypeOf<OptionalProps<{ a: 1 } | { b: 2 } | string | null, 'a'>>().toEqualTypeOf<
    { a?: 1 } | { b: 2 } | string | null
  >();
  const cached = some<OptionalProps<Cached, 'hits'>>();
  expectTypeOf([cached('a'), cached.hits] as const).toEqualTypeOf<readonly [number, number | null | undefined]>();
  type Bag = { [key: string]: number; a: 1; readonly b: 2 };
  expectTypeOf<Flat<OptionalProps<Bag, 'a'>>>().toEqualTypeOf<
    { [key: string]: number; readonly b: 2 } & { a?: 1 } extends infer Both ? Flat<Both> : never
  >();
  some<(bag: OptionalProps<Bag, 'a'>) => void>()({ b: 2, other: 3 });
  // @ts-expect-error
  some<(bag: OptionalProps<Bag, 'a'>) => void>()({ a: 1, other: 3 });
  expectTypeOf<OptionalProps<Record<string, 1>>[string]>().toEqualTypeOf<1>();
});

test('a tuple keeps its labels, and an element is optional only if those after it are', () => {
  expectTypeOf<OptionalProps<[a: 1, b: 2], 1>>().toEqualTypeOf<[a: 1, b?: 2]>();
  expectTypeOf<OptionalProps<readonly [a: 1, b: 2]>>().toEqualTypeOf<readonly [a?: 1, b?: 2]>();
  expectTypeOf<OptionalProps<[a: 1, b: 2], '0'>>().toEqualTypeOf<[a: 1, b: 2]>();
  expectTypeOf<OptionalProps<[1, ...2[]]>>().toEqualTypeOf<[1?, ...2[]]>();
  expectTypeOf<OptionalProps<[...1[], 2]>>().toEqualTypeOf<[...1[], 2]>();
  expectTypeOf<OptionalProps<readonly 1[]>>().toEqualTypeOf<readonly 1[]>();
});

test('a class gives its public members', () => {
  some<(vault: OptionalProps<Vault, 'label'>) => void>()(some<Vault>());
  expectTypeOf<OptionalProps<Vault, 'label'>['label']>().toEqualTypeOf<string | null | undefined>();
});

test('edges', () => {
  expectTypeOf<OptionalProps<{ a: any; b: unknown; c: never }>>().toEqualTypeOf<{ a?: any; b?: unknown; c?: never }>();
  expectTypeOf<OptionalProps<any>>().toEqualTypeOf<any>();
  expectTypeOf<OptionalProps<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<OptionalProps<never>>().toEqualTypeOf<never>();
  expectTypeOf<OptionalProps<Sku>>().toEqualTypeOf<Sku>();
});
