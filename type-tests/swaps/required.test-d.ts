// The rows of docs/for-library-authors.md that narrow an object, each beside the usual hand-written helper.
// `value satisfies A satisfies B` writes a value to both types, and a parameter typed `A | B` is read as both.
import { expectTypeOf } from 'expect-type';
import type {
  InitRequired,
  MemberNotNull,
  NonNullableAt,
  NonNullableDeep,
  NonNullableProps,
  RequiredAt,
} from 'nullwise';
import { test } from 'vitest';
import type { Book } from '../fixtures.js';

type Row = { id?: number | null; name?: string };

interface Options<V> {
  items?: V[];
  name?: string;
}

type WithRequired<T, Key extends keyof T> = T & { [K in Key]-?: {} };
type SetNotNull<T, Key extends keyof T> = Omit<T, Key> & { [K in Key]-?: NonNullable<T[K]> };
type RequiredBy<T, Key extends keyof T> = Omit<T, Key> & Required<Pick<T, Key>>;

test('WithRequired is MemberNotNull', () => {
  <T extends Row>(row: WithRequired<T, 'id'> | MemberNotNull<T, 'id'>) => {
    row satisfies T;
    row.id satisfies number;
    ({ ...row }) satisfies T;
  };
  <T, K extends keyof T>(row: WithRequired<T, K> | MemberNotNull<T, K>, key: K) => row[key] satisfies {};
  <V>(items: V[]) =>
    ({ items }) satisfies WithRequired<Options<V>, 'items'> satisfies MemberNotNull<Options<V>, 'items'>;
});

test('SetNotNull is NonNullableProps', () => {
  <T extends Row>(row: SetNotNull<T, 'id'> | NonNullableProps<T, 'id'>) => {
    row satisfies Omit<T, 'id'>;
    row.id satisfies number;
  };
  <V>(items: V[]) =>
    ({ items }) satisfies SetNotNull<Options<V>, 'items'> satisfies NonNullableProps<Options<V>, 'items'>;
  expectTypeOf<NonNullableProps<Book, 'title' | 'isbn'>>().branded.toEqualTypeOf<SetNotNull<Book, 'title' | 'isbn'>>();
});

test('but it is not narrowed at a generic key', () => {
  <T, K extends keyof T>(theirs: SetNotNull<T, K>, ours: NonNullableProps<T, K>, key: K) => {
    theirs[key] satisfies {};
    // @ts-expect-error
    ours[key] satisfies {};
  };
});

test('RequiredBy is InitRequired', () => {
  <T extends Row>(row: RequiredBy<T, 'id'> | InitRequired<T, 'id'>) => {
    row satisfies Omit<T, 'id'>;
    row.id satisfies T['id'];
  };
  <V>(items: V[]) => ({ items }) satisfies RequiredBy<Options<V>, 'items'> satisfies InitRequired<Options<V>, 'items'>;
  expectTypeOf<InitRequired<Row, 'id'>>().branded.toEqualTypeOf<RequiredBy<Row, 'id'>>();
});

test('each of the three can be built from a bare T, but only with the member', () => {
  <T extends Row>(row: T) => {
    const saved = { ...row, id: 1 };
    saved satisfies WithRequired<T, 'id'> satisfies SetNotNull<T, 'id'> satisfies RequiredBy<T, 'id'>;
    saved satisfies MemberNotNull<T, 'id'> satisfies NonNullableProps<T, 'id'> satisfies InitRequired<T, 'id'>;
    // @ts-expect-error
    row satisfies MemberNotNull<T, 'id'>;
    // @ts-expect-error
    row satisfies NonNullableProps<T, 'id'>;
    // @ts-expect-error
    row satisfies InitRequired<T, 'id'>;
  };
  <T, K extends keyof T>(row: T, full: T & { [P in K]-?: {} }) => {
    full satisfies MemberNotNull<T, K> satisfies NonNullableProps<T, K> satisfies InitRequired<T, K>;
    // @ts-expect-error
    row satisfies MemberNotNull<T, K> | NonNullableProps<T, K> | InitRequired<T, K>;
  };
});

test('a nested RequiredBy is RequiredAt, which is no T in generic code', () => {
  type Order = { id: number; ship: { zip?: string | null; city?: string } };
  type Theirs = Omit<Order, 'ship'> & { ship: RequiredBy<Order['ship'], 'zip'> };
  expectTypeOf<RequiredAt<Order, 'ship.zip'>>().branded.toEqualTypeOf<Theirs>();
  <T extends Order>(required: RequiredAt<T, 'ship.zip'>, proved: NonNullableAt<T, 'ship.zip'>) => {
    // @ts-expect-error
    required satisfies T;
    proved satisfies T;
  };
});

type DeepRequired<T> = { [K in keyof T]-?: DeepRequired<T[K]> };

test('DeepRequired is NonNullableDeep of undefined', () => {
  <T extends { id: number }>(row: T, full: DeepRequired<T> | NonNullableDeep<T, undefined>, key: keyof T) => {
    full[key];
    Object.keys(full);
    ({ ...row, ...full }) satisfies T;
  };
  type Config = { db?: { port?: number | null } };
  expectTypeOf<NonNullableDeep<Config, undefined>>().toEqualTypeOf<DeepRequired<Config>>();
});

test('but a required key loses undefined too', () => {
  expectTypeOf<DeepRequired<{ a: 1 | undefined }>>().toEqualTypeOf<{ a: 1 | undefined }>();
  expectTypeOf<NonNullableDeep<{ a: 1 | undefined }, undefined>>().toEqualTypeOf<{ a: 1 }>();
});

test('it can be spread where the constraint has only optional keys', () => {
  <T extends Row>(theirs: DeepRequired<T>, ours: NonNullableDeep<T, undefined>) => [{ ...theirs }, { ...ours }];
});
