// The rows of docs/for-library-authors.md that widen an object, each beside the usual hand-written helper.
// `value satisfies A satisfies B` writes a value to both types, and a parameter typed `A | B` is read as both.
import { expectTypeOf } from 'expect-type';
import type { AllNullable, AllOptional, InitRequiredForNotNull, NullableDeep, NullableProps } from 'nullwise';
import type { OptionalAt, OptionalDeep, OptionalProps } from 'nullwise';
import { test } from 'vitest';
import { some, type Book, type Vault } from '../fixtures.js';

type Row = { id: number; name?: string | null };

test('PartialBy is OptionalProps', () => {
  type PartialBy<T, K extends keyof T> = Omit<T, K> & Partial<Pick<T, K>>;
  <T extends Row>(item: T, rest: Omit<T, 'id'>, draft: PartialBy<T, 'id'> | OptionalProps<T, 'id'>) => {
    item satisfies PartialBy<T, 'id'> satisfies OptionalProps<T, 'id'>;
    rest satisfies PartialBy<T, 'id'> satisfies OptionalProps<T, 'id'>;
    draft satisfies Omit<T, 'id'>;
    draft.id satisfies T['id'] | undefined;
    draft.id = item.id;
    ({ ...item, ...draft }) satisfies T;
  };
  <T, K extends keyof T>(item: T, draft: PartialBy<T, K> | OptionalProps<T, K>) => {
    item satisfies PartialBy<T, K> satisfies OptionalProps<T, K>;
    draft satisfies Omit<T, K>;
  };
  interface Theirs<V> extends PartialBy<{ id: V; name: string }, 'id'> {
    note: string;
  }
  interface Ours<V> extends OptionalProps<{ id: V; name: string }, 'id'> {
    note: string;
  }
  <V>(id: V) => ({ id, name: '', note: '' }) satisfies Theirs<V> satisfies Ours<V>;
});

test('ExactPartial is AllOptional of undefined', () => {
  type ExactPartial<T> = { [K in keyof T]?: T[K] | undefined };
  <T, K extends keyof T>(
    item: T,
    partial: Partial<T>,
    key: K,
    theirs: ExactPartial<T>,
    ours: AllOptional<T, undefined>,
  ) => {
    item satisfies ExactPartial<T> satisfies AllOptional<T, undefined>;
    partial satisfies ExactPartial<T> satisfies AllOptional<T, undefined>;
    ({}) satisfies ExactPartial<T> satisfies AllOptional<T, undefined>;
    [theirs[key], ours[key]] satisfies (T[K] | undefined)[];
    theirs[key] = item[key];
    ours[key] = item[key];
  };
  expectTypeOf<AllOptional<Book, undefined>>().toEqualTypeOf<ExactPartial<Book>>();
  some<<T>(patch: ExactPartial<T>) => T>()(some<Book>()).id satisfies number;
  some<<T>(patch: AllOptional<T, undefined>) => T>()(some<Book>()).id satisfies number;
});

test('a mapped type that adds null is AllNullable', () => {
  type Nulled<T> = { [K in keyof T]: T[K] | null };
  <T, K extends keyof T>(item: T, key: K, theirs: Nulled<T>, ours: AllNullable<T, null>) => {
    item satisfies Nulled<T> satisfies AllNullable<T, null>;
    [theirs[key], ours[key]] satisfies (T[K] | null)[];
    theirs[key] = item[key];
    ours[key] = item[key];
  };
  expectTypeOf<AllNullable<Book, null>>().toEqualTypeOf<Nulled<Book>>();
});

test('NullableBy is NullableProps', () => {
  type NullableBy<T, Key extends keyof T> = Omit<T, Key> & { [K in keyof Pick<T, Key>]: T[K] | null };
  expectTypeOf<NullableProps<Book, 'id' | 'isbn', null>>().branded.toEqualTypeOf<NullableBy<Book, 'id' | 'isbn'>>();
  <T extends Row>(item: T, draft: NullableBy<T, 'id'> | NullableProps<T, 'id', null>) => {
    item satisfies NullableProps<T, 'id', null>;
    draft.id satisfies number | null;
  };
});

test('DeepNullable is NullableDeep, which leaves a Date and a function whole', () => {
  type DeepNullable<T> = { [K in keyof T]: DeepNullable<T[K]> | null };
  type Config = { db: { port: number; tags: string[] } };
  expectTypeOf<NullableDeep<Config, null>>().toEqualTypeOf<DeepNullable<Config>>();
  type Job = { at: Date; run: () => void };
  expectTypeOf<NullableDeep<Job, null>>().toEqualTypeOf<AllNullable<Job, null>>();
  expectTypeOf<DeepNullable<Job>>().not.toExtend<AllNullable<Job, null>>();
});

test('a nested PartialBy is OptionalAt, to which a bare T needs a cast', () => {
  type Order = { id: number; ship: { zip: string; city: string } };
  type Theirs = Omit<Order, 'ship'> & { ship: Omit<Order['ship'], 'zip'> & { zip?: string } };
  expectTypeOf<OptionalAt<Order, 'ship.zip'>>().branded.toEqualTypeOf<Theirs>();
  <T extends Order>(order: T) => {
    // @ts-expect-error
    order satisfies OptionalAt<T, 'ship.zip'>;
    order as OptionalAt<T, 'ship.zip'>;
  };
});

test('keys that take undefined become optional in InitRequiredForNotNull of undefined', () => {
  type Loose<T> = { [K in keyof T]-?: undefined extends T[K] ? K : never }[keyof T];
  type Theirs<T> = Omit<T, Loose<T>> & Partial<Pick<T, Loose<T>>>;
  type Fields = Book & { note: string | undefined; extra: unknown };
  expectTypeOf<InitRequiredForNotNull<Fields, undefined>>().branded.toEqualTypeOf<Theirs<Fields>>();
  <T extends Row>(item: T) => item satisfies Theirs<T> satisfies InitRequiredForNotNull<T, undefined>;
});

type KeysTakingNull<T> = { [K in keyof T]-?: [T[K]] extends [{}] ? never : K }[keyof T];
type NullableToOptional<T> = Omit<T, KeysTakingNull<T>> & Partial<Pick<T, KeysTakingNull<T>>>;

test('nullable keys become optional in InitRequiredForNotNull', () => {
  <T extends Row>(item: T, init: NullableToOptional<T> | InitRequiredForNotNull<T>) => {
    item satisfies NullableToOptional<T> satisfies InitRequiredForNotNull<T>;
    ({ ...item, ...init }) satisfies T;
  };
  expectTypeOf<InitRequiredForNotNull<Book>>().branded.toEqualTypeOf<NullableToOptional<Book>>();
});

test('a copy of it is one, even where the constraint has only optional keys', () => {
  <T extends { id?: number | null; name?: string }>(theirs: NullableToOptional<T>, ours: InitRequiredForNotNull<T>) => {
    ({ ...theirs }) satisfies NullableToOptional<T>;
    ({ ...ours }) satisfies InitRequiredForNotNull<T>;
  };
});

type DeepPartial<T> = { [K in keyof T]?: T[K] extends object ? DeepPartial<T[K]> : T[K] };

test('DeepPartial is OptionalDeep', () => {
  <T extends Row>(item: T, partial: Partial<T>, key: keyof T, patch: DeepPartial<T> | OptionalDeep<T>) => {
    item satisfies DeepPartial<T> satisfies OptionalDeep<T>;
    partial satisfies DeepPartial<T> satisfies OptionalDeep<T>;
    ({}) satisfies DeepPartial<T> satisfies OptionalDeep<T>;
    patch[key];
    ({ ...item, ...patch }) satisfies T;
  };
  type Config = { db: { port: number; host: string } };
  expectTypeOf<OptionalDeep<Config>>().toEqualTypeOf<DeepPartial<Config>>();
});

test('but T is not inferred from it', () => {
  some<<T>(patch: DeepPartial<T>) => T>()(some<Book>()).id;
  // @ts-expect-error
  some<<T>(patch: OptionalDeep<T>) => T>()(some<Book>()).id;
});

test('and it leaves built-ins, private classes and the length of a tuple as they are', () => {
  type Whole = { date: Date; vault: Vault; pair: [1, 2] };
  expectTypeOf<OptionalDeep<Whole>>().toEqualTypeOf<Partial<Whole>>();
  expectTypeOf<{ date: {}; vault: {}; pair: [] }>().toExtend<DeepPartial<Whole>>();
});
