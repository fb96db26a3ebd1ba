// The rows of docs/for-library-authors.md that ask about a type, each beside the usual hand-written helper, and its
// table on index signatures.
import { expectTypeOf } from 'expect-type';
import type * as N from 'nullwise';
import { test } from 'vitest';
import type { Book } from '../fixtures.js';

type RequiredKeys<T> = { [K in keyof T]-?: {} extends Pick<T, K> ? never : K }[keyof T];
type OptionalKeys<T> = { [K in keyof T]-?: {} extends Pick<T, K> ? K : never }[keyof T];
type KeysTaking<T, Value> = { [K in keyof T]-?: Value extends T[K] ? K : never }[keyof T];

test('the lists of keys agree', () => {
  type Row = Book & { note: string | undefined; extra: unknown };
  expectTypeOf<N.RequiredKeys<Row>>().toEqualTypeOf<RequiredKeys<Row>>();
  expectTypeOf<N.OptionalKeys<Row>>().toEqualTypeOf<OptionalKeys<Row>>();
  expectTypeOf<N.NullableKeys<Row, null>>().toEqualTypeOf<KeysTaking<Row, null>>();
  expectTypeOf<N.NullableKeys<Row, undefined>>().toEqualTypeOf<KeysTaking<Row, undefined>>();
  expectTypeOf<N.NonNullableKeys<Row>>().toEqualTypeOf<Exclude<keyof Row, KeysTaking<Row, N.Nullish>>>();
  expectTypeOf<N.NullableKeys<Book, undefined>>().toEqualTypeOf<'isbn'>();
});

test('and each can be given to Pick in generic code', () => {
  <T>(row: T) => {
    row satisfies Pick<T, RequiredKeys<T> | OptionalKeys<T> | KeysTaking<T, null>>;
    row satisfies Pick<T, N.RequiredKeys<T> | N.OptionalKeys<T> | N.NullableKeys<T> | N.NonNullableKeys<T>>;
  };
});

test('but ours give the keys of each type of a union', () => {
  type Either = { id: 1; a: 1 | null } | { id: 2; b?: 2 };
  expectTypeOf<RequiredKeys<Either> | OptionalKeys<Either> | KeysTaking<Either, null>>().toEqualTypeOf<'id'>();
  expectTypeOf<N.RequiredKeys<Either>>().toEqualTypeOf<'id' | 'a'>();
  expectTypeOf<N.OptionalKeys<Either>>().toEqualTypeOf<'b'>();
  expectTypeOf<N.NullableKeys<Either, null>>().toEqualTypeOf<'a'>();
});

test('null extends T is IsNullable', () => {
  type Theirs<List> = {
    [I in keyof List]: [null extends List[I] ? true : false, undefined extends List[I] ? true : false];
  };
  type Ours<List> = { [I in keyof List]: [N.IsNullable<List[I], null>, N.IsNullable<List[I], undefined>] };
  type Samples = [1, 1 | null, 1 | undefined, {}, void, unknown, any, never];
  expectTypeOf<Ours<Samples>>().toEqualTypeOf<Theirs<Samples>>();
});

test('Extract of null and undefined is NullishOf, except for unknown and any', () => {
  type Theirs<List> = { [I in keyof List]: Extract<List[I], null | undefined> };
  type Ours<List> = { [I in keyof List]: N.NullishOf<List[I]> };
  type Samples = [1, 1 | null, 1 | undefined, 1 | N.Nullish, never];
  expectTypeOf<Ours<Samples>>().toEqualTypeOf<Theirs<Samples>>();
  expectTypeOf<Theirs<[unknown, any]>>().toEqualTypeOf<[never, any]>();
  expectTypeOf<Ours<[unknown, any]>>().toEqualTypeOf<[N.Nullish, N.Nullish]>();
});

test('only NullableKeys counts an index signature', () => {
  type Indexed = { [key: string]: 1 | undefined; a: 1; b?: 1 };
  expectTypeOf<[N.RequiredKeys<Indexed>, N.OptionalKeys<Indexed>]>().toEqualTypeOf<['a', 'b']>();
  expectTypeOf<N.NonNullableKeys<Indexed>>().toEqualTypeOf<'a'>();
  expectTypeOf<N.NullableKeys<Record<string, 1 | null>>>().toEqualTypeOf<string>();
  expectTypeOf<N.NullableKeys<Record<string, 1>>>().toBeNever();
});

test('only the plain optional types add undefined to an index signature', () => {
  type Table = Record<string, 1>;
  expectTypeOf<N.AllOptional<Table>[string]>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<N.AllOptionalDeep<Table>[string]>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<N.OptionalProps<Table>[string]>().toEqualTypeOf<1>();
  expectTypeOf<N.OptionalDeep<Table>[string]>().toEqualTypeOf<1>();
  expectTypeOf<N.InitRequiredForNotNull<Record<string, 1 | null>>[string]>().toEqualTypeOf<1 | null>();
});

test('the types that add or remove null change its value', () => {
  expectTypeOf<N.NullableProps<Record<string, 1>>[string]>().toEqualTypeOf<1 | N.Nullish>();
  expectTypeOf<N.NullableDeep<Record<string, 1>>[string]>().toEqualTypeOf<1 | N.Nullish>();
  expectTypeOf<N.NonNullableProps<Record<string, 1 | null>>[string]>().toEqualTypeOf<1>();
  expectTypeOf<N.NonNullableDeep<Record<string, 1 | null>>[string]>().toEqualTypeOf<1>();
});
