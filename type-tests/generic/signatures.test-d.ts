// The names that people come for, as the author of a generic API writes them.
import { expectTypeOf } from 'expect-type';
import * as N from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

interface Contact {
  id: number;
  mail: string | null;
  phone: string | null;
  nick?: string;
  tags: (string | null)[];
}

test('MaybeDefault can be returned where the constraint settles the default', () => {
  <T extends Book>(books: T[]): N.MaybeDefault<T> => N.firstOrDefault(books);
  <T extends string | undefined>(): N.MaybeDefault<T> => undefined;
  <T extends Book>(): N.MaybeDefault<T['title'] & {}> => undefined;
  <T extends number>(counts: T[]): N.MaybeDefault<T> => N.firstOrDefault(counts, 0);
  <T extends boolean>(): N.MaybeDefault<T> => false;
  <T extends bigint>(): N.MaybeDefault<T> => 0n;
  <T extends object>(value: N.MaybeDefault<T>): T | undefined => value;
});

test('and nowhere else', () => {
  // @ts-expect-error
  <T>(): N.MaybeDefault<T> => undefined;
  // @ts-expect-error
  <T extends { toString(): string }>(): N.MaybeDefault<T> => undefined;
  // @ts-expect-error
  <T extends Book | null>(): N.MaybeDefault<T> => undefined;
  // @ts-expect-error
  <T extends Book | null>(value: N.DefaultOf<T>): undefined => value;
  <T extends Book | null>(value: N.DefaultOf<T>): N.Nullish => value;
});

test('a generic key is a step', () => {
  const having = <T, K extends keyof T>(rows: T[], key: K): N.Proved<T, [[K]]>[] => N.whereNotNull(rows, [key]);
  expectTypeOf(having(some<{ 'a.b': 1 | null }[]>(), 'a.b').map((row) => row['a.b'])).toEqualTypeOf<1[]>();
  <T, K extends keyof T>(rows: (T | null)[], key: K): T[] => N.whereNotNull(rows, [key]);
  <T, K extends keyof T, L extends keyof T[K]>(row: T, key: K, inner: L) => N.hasNotNull(row, [key, inner]);
  // @ts-expect-error
  <T, K extends string>(row: T, key: K) => N.hasNotNull(row, [key]);
  // @ts-expect-error
  <T, K extends keyof T>(row: T, key: K) => N.hasNotNull(row, [key, 'other']);
});

test('a row to insert can be spread', () => {
  <T extends Book>(row: N.InitRequiredForNotNull<Omit<T, 'id'>>): object => ({ ...row, id: 1 });
});

test('an array inside AllOptionalDeep takes a partial element', () => {
  const shelf = some<N.AllOptionalDeep<{ books: Book[] }>>();
  shelf.books?.push({ id: 1 });
  // @ts-expect-error
  shelf.books?.push({ id: '1' });
  shelf.books = some<Book[]>();
});

test('a copy keeps the literals and tuples that its destination needs', () => {
  const draw = some<(options?: { at?: [number, number]; cap?: 'round' | 'flat' } | string | null) => void>();
  draw(N.omitNullish({ at: [1, 2], cap: 'round' }));
  draw(N.omitUndefined({ at: [1, 2], cap: 'round' }));
  draw(N.omitNullishDeep({ at: [1, 2], cap: 'round' }));
  // @ts-expect-error
  draw(N.omitNullish({ at: [1, 2], cap: 'pointed' }));
  expectTypeOf(N.omitNullish({ at: [1, 2], cap: 'round' })).toEqualTypeOf<{ at: number[]; cap: string }>();
});

test('a patch with a required key has its members', () => {
  <T extends Book>(patch: N.InitRequired<N.OptionalDeep<T>, 'id'>): unknown => patch.id;
  <T extends Book>(patch: N.NonNullableProps<N.OptionalProps<T, 'id'>>): unknown => patch.title;
  <T extends Contact>(patch: N.NonNullableProps<N.OptionalDeep<T>, 'mail'>): unknown => patch.mail;
  <T extends Contact>(row: N.InitRequiredForNotNull<N.NonNullableProps<T>>): unknown => row.id;
});

test('a key that was not made optional stays required, where T may be a function', () => {
  <T extends Book | (Book & (() => void))>(draft: N.OptionalProps<T, 'isbn'>): number => draft.id;
});

test('a result type does not steer what is inferred for a call that it returns', () => {
  const pass = some<<Given extends [string | number]>(...given: Given) => Given[0]>();
  <T extends Contact>(): N.OptionalDeep<T> | 0 => pass(0);
  <T extends Contact>(): N.OptionalProps<T, 'id'> | 0 => pass(0);
  <T extends Contact>(): N.OneSided<T, ['tags.*']> | 0 => pass(0);
  <T extends Contact>(): N.Correlated<T, ['mail', 'phone'], 'at most one'> | 0 => pass(0);
  <T, K extends keyof T>(): N.NonNullableAt<T, K> | 0 => pass(0);
});

test('what a correlated guard gives is the type that it guards', () => {
  <T extends Contact>(row: T): N.AtMostOneNotNull<T, 'mail' | 'phone'> | 0 =>
    N.hasAtMostOneNotNull(row, 'mail', 'phone') ? row : 0;
  <T extends Contact>(row: N.AtMostOneNotNull<T, 'mail' | 'phone'>): string | null => row.mail;
});

test('checks in a row keep the members', () => {
  <T extends Contact>(row: T): number => {
    const sure = N.ensureHasNotNull(N.ensureHasNotNull(row, 'tags.*'), 'id', 'nick');
    return N.hasExactlyOneNotNull(sure, 'mail', 'phone') ? sure.id : sure.id;
  };
  <T extends Contact>(row: T): number | undefined => {
    if (!N.hasExactlyOneNotNull(row, 'mail', 'phone')) return row.id;
    return N.omitNullish(N.ensureHasNotNull(row, 'phone', 'nick')).id;
  };
});

test('a correlated guard takes the null off a generic value', () => {
  <T extends Contact>(row: T | null) => N.hasAtLeastOneNotNull(row, 'mail', 'phone') && N.nullToUndefined(row).id;
  <T extends Contact>(row: T | null): T | 0 => (N.hasAtMostOneNotNull(row, 'mail', 'phone') ? row : 0);
  <T extends Contact | null>(row: T): {} => (N.hasAtMostOneNotNull(row, 'mail', 'phone') ? row : 0);
});

test('one N passes for another only if it allows less', () => {
  <T extends Book>(value: N.OptionalProps<T, 'id'>): N.OptionalProps<T, 'id', null> => value;
  <T extends Book>(value: N.OptionalProps<T, 'id', null>): Omit<T, 'id'> => value;
  // @ts-expect-error
  <T extends Book>(value: N.OptionalProps<T, 'id', null>): N.OptionalProps<T, 'id'> => value;
  // @ts-expect-error
  <T extends Book>(value: N.OptionalProps<T, 'id', null>): N.OptionalProps<T, 'id', undefined> => value;

  <T extends Book>(value: N.OptionalToNullable<T, null>): N.OptionalToNullable<T> => value;
  // @ts-expect-error
  <T extends Book>(value: N.OptionalToNullable<T>): N.OptionalToNullable<T, null> => value;

  <T extends Book>(value: N.NonNullableDeep<T>): N.NonNullableDeep<T, null> => value;
  // @ts-expect-error
  <T extends Book>(value: N.NonNullableDeep<T, null>): N.NonNullableDeep<T> => value;
  // @ts-expect-error
  <T extends Contact>(value: N.NonNullableDeep<T, undefined>): N.NonNullableDeep<T> => value;

  <T extends unknown[]>(value: N.NullableTuple<T, null>): N.NullableTuple<T> => value;
  // @ts-expect-error
  <T extends unknown[]>(value: N.NullableTuple<T>): N.NullableTuple<T, null> => value;

  <T extends object>(value: T): N.OmitNullishDeep<T, undefined> => N.omitUndefinedDeep(value);
  // @ts-expect-error
  <T extends object>(value: T): N.OmitNullishDeep<T> => N.omitUndefinedDeep(value);
  // @ts-expect-error
  (value: Contact): N.OmitNullishDeep<Contact> => N.omitUndefinedDeep(value);

  type Entering<Absent extends N.Nullish> = N.OmitNullishDeep<Contact, Absent, Date>;
  (value: Entering<null>): Entering<null> => value;
  // @ts-expect-error
  (value: Entering<undefined>): Entering<null> => value;
});

test('a proof of some keys does not pass for one of others', () => {
  <T extends Contact>(rows: T[]): N.NonNullableAt<T, 'tags.*'>[] => N.whereNotNull(rows, 'tags.*');
  // @ts-expect-error
  <T extends Contact>(rows: T[]): N.NonNullableAt<T, 'tags.*'>[] => N.whereNotNull(rows, 'mail', 'phone');

  <T extends Contact>(row: T): N.NonNullableProps<T, 'mail'> => N.ensureHasNotNull(row, 'mail');
  // @ts-expect-error
  <T extends Contact>(row: T): N.NonNullableProps<T> => N.ensureHasNotNull(row, 'mail');
  // @ts-expect-error
  <T extends Contact>(row: N.NonNullableProps<T, 'mail' | 'phone' | 'nick'>): N.NonNullableProps<T> => row;

  <T extends Contact>(row: Required<T>): N.InitRequired<T> => row;
  // @ts-expect-error
  <T extends Contact>(row: N.InitRequired<T, 'nick'>): N.InitRequired<T> => row;
});

test('a type that may drop a key, or add null, does not pass for one that may not', () => {
  <T extends Contact>(row: N.ExactlyOneNotNull<T, 'mail' | 'phone'>): N.AllOptional<T, N.Nullish> => row;
  // @ts-expect-error
  <T extends Contact>(row: N.ExactlyOneNotNull<T, 'mail' | 'phone'>): Partial<T> => row;

  <T extends Contact>(row: N.OmitNullish<T>): Partial<T> => row;
  // @ts-expect-error
  <T extends Contact>(row: N.OmitNullish<T>): N.AllNullable<T> => row;
});
