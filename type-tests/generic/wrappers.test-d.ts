// The result of each function can be annotated by a wrapper, with an exported name and no cast.
import { expectTypeOf } from 'expect-type';
import * as N from 'nullwise';
import * as M from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('values', () => {
  <T>(value: T): N.NotNull<T> => N.ensureNotNull(value);
  <T>(value: T | null): T => N.ensureNotNull(value);
  <T>(value: T): value is N.NotNull<T> => N.isNotNull(value);
  <T>(values: T[]): N.NotNull<T>[] => values.filter(N.isNotNull);
  <T>(values: T[]): N.NotNull<T, undefined>[] => values.filter(N.isDefined);
  <T>(values: (T | null)[]): T[] => values.filter(N.isNotNull);
  <T>(value: T | null, other: T): T => (N.isNullish(value) ? other : value);
  <T>(value: T): N.Nullable<T> => N.nullable(value);
  <T extends unknown[]>(...values: T): N.Coalesce<T> => N.coalesce(...values);
  <A, B>(a: A, b: B): N.Coalesce<[A, B]> => N.coalesce(a, b);
  <T>(a: T | null, b: T): T => N.coalesce(a, b);
  <T>(a: T | undefined, b: T | null, c: T): T => N.coalesce(a, b, c);
  <T>(values: (T | undefined)[]): T | undefined => N.coalesce(...values);
  // @ts-expect-error
  <T>(a: T | null, b: T | null): T => N.coalesce(a, b);
});

test('paths', () => {
  <T, const P extends N.Path[]>(value: T, ...paths: N.CheckedPaths<T, P>): N.Proved<T, P> =>
    N.ensureHasNotNull(value, ...paths);
  <T, const P extends N.Path[]>(value: T, ...paths: N.CheckedPaths<T, P>): T => N.ensureHasNotNull(value, ...paths);
  <T, const P extends N.Path[]>(value: T, ...paths: N.CheckedPaths<T, P>): N.Proved<T, P> => {
    N.assertHasNotNull(value, ...paths);
    return value;
  };
  <T, const P extends N.Path[]>(value: T, ...paths: N.CheckedPaths<T, P>): value is N.Guarded<T, P> =>
    N.hasNotNull(value, ...paths);
  <T, const P extends N.Path[]>(items: T[], ...paths: N.CheckedPaths<T, P>): [N.Proved<T, P>[], T[]] =>
    N.partitionNotNull(items, ...paths);
  <T, const P extends N.Path[]>(items: T[], ...paths: N.CheckedPaths<T, P>): N.Proved<T, P>[] =>
    items.filter(N.notNullAt(...paths));
  <T, const P extends N.Path[]>(items: T[], ...paths: N.CheckedPaths<T, P>): N.Proved<T, P> | undefined =>
    N.firstOrDefault(N.whereNotNull(items, ...paths));
  <T, const P extends N.Path[]>(items: Iterable<T>, ...paths: N.CheckedPaths<T, P>): Iterable<N.Proved<T, P>> =>
    N.whereNotNull(items, ...paths);
  <T, const P extends N.Path[]>(
    items: AsyncIterable<T>,
    ...paths: N.CheckedPaths<T, P>
  ): AsyncIterable<N.Proved<T, P>> => N.whereNotNull(items, ...paths);
  <T, const P extends N.Path[]>(items: T[] | undefined, ...paths: N.CheckedPaths<T, P>): N.Proved<T, P>[] =>
    N.whereNotNull(items, ...paths);
  <T extends Book>(books: T[]): N.NonNullableAt<T, 'author.name'>[] => N.whereNotNull(books, 'author.name');
  <T extends Book>(books: T[]): N.NonNullableAt<T, 'title'>[] => books.filter(N.notNullAt('title'));
  <T extends Book>(books: T[]): N.NonNullableAt<T, 'author.name'>[] => books.filter(N.notNullAt('author.name'));
  <T extends Book>(book: T): N.NonNullableAt<T, 'title'> | undefined =>
    N.hasNotNull(book, 'title') ? book : undefined;
  <T, K extends keyof T>(items: T[], key: K): N.Proved<T, [K]>[] => N.whereNotNull(items, key);
  <T, K extends keyof T>(items: T[], key: K): N.Proved<T, [K]>[] => items.filter(N.notNullAt(key));
  <T, K extends keyof T>(item: T, key: K): N.Proved<T, [K]> => N.ensureHasNotNull(item, key);
  <T extends unknown[]>(values: T): N.Proved<T, ['*']> | undefined => (N.allNotNull(values) ? values : undefined);
});

test('a wrapper that forwards paths keeps the proof and refuses a typo', () => {
  const where = <T, const P extends N.Path[]>(items: T[], ...paths: N.CheckedPaths<T, P>): N.Proved<T, P>[] =>
    N.whereNotNull(items, ...paths);
  const has = <T, const P extends N.Path[]>(value: T, ...paths: N.CheckedPaths<T, P>): value is N.Guarded<T, P> =>
    N.hasNotNull(value, ...paths);

  expectTypeOf(where(some<Book[]>(), 'author.name', 'isbn').map((book) => [book.author.name, book.isbn])).toEqualTypeOf<
    string[][]
  >();
  const book = some<Book>();
  if (has(book, 'title')) expectTypeOf(book.title).toEqualTypeOf<string>();
  else expectTypeOf(book).toEqualTypeOf<Book>();
  // @ts-expect-error
  where(some<Book[]>(), 'author.nmae');
  // @ts-expect-error
  has(book, 'titel');
});

test('collections', () => {
  <T>(items: T[]): N.NotNull<T>[] => N.whereNotNull(items);
  <T>(items: readonly (T | null)[] | undefined): T[] => N.whereNotNull(items);
  <T>(items: T[]): [N.NotNull<T>[], N.NullishOf<T>[]] => N.partitionNotNull(items);
  <T>(items: (T | null)[]): T[] => N.partitionNotNull(items)[0];
  <T, R>(items: T[], map: (item: T) => R): N.NotNull<R>[] => N.mapNotNull(items, map);
  <T, R>(items: Iterable<T>, map: (item: T) => R | undefined): Iterable<R> => N.mapNotNull(items, map);
  <T, R>(items: AsyncIterable<T>, map: (item: T) => R): AsyncIterable<N.NotNull<Awaited<R>>> =>
    N.mapNotNull(items, map);
  <T>(items: Iterable<T>): N.MaybeDefault<T, undefined> => N.firstOrDefault(items);
  <T, D>(items: T[], fallback: D): N.MaybeDefault<T, D> => N.firstOrDefault(items, fallback);
  <T, D extends [fallback?: unknown]>(items: T[], ...fallback: D): N.MaybeDefault<T, D[0]> =>
    N.firstOrDefault(items, ...fallback);
  <From extends Iterable<unknown>>(items: From): N.SameKind<From, N.Proved<N.ItemOf<From>, []>> =>
    N.whereNotNull(items);
  <From extends Iterable<unknown>>(items: From): N.Consumed<From, N.ItemOf<From> | undefined> =>
    N.firstOrDefault(items);
});

test('copies', () => {
  <T extends object>(value: T): N.OmitNullish<T> => N.omitNullish(value);
  <T extends object>(value: T): N.OmitNullish<T, undefined> => N.omitUndefined(value);
  <T>(value: T): N.NullToUndefined<T> => N.nullToUndefined(value);
  <T>(value: T): N.UndefinedToNull<T> => N.undefinedToNull(value);
  <T>(value: T): N.OmitNullishDeep<T> => N.omitNullishDeep(value);
  <T>(value: T): N.OmitNullishDeep<T, undefined> => N.omitUndefinedDeep(value);
  <T>(rows: T[]): N.NullToUndefined<T>[] => rows.map(N.nullToUndefined);
  <T>(rows: T[]): N.NullToUndefined<T>[] => N.nullToUndefined(rows);
  <T>(value: T): N.NullToUndefined<T, Date> => N.nullToUndefined(value, { classes: [Date] });
});

test('defaults', () => {
  <T extends object>(options: Partial<T>, defaults: T): T => N.withDefaults(options, defaults);
  <T extends object>(options: Partial<T> | undefined, defaults: T): T => N.withDefaults(options, defaults);
  <T extends object, D extends object>(options: T, defaults: D): N.WithDefaults<T, D> =>
    N.withDefaults(options, defaults);
  <T extends object, D extends Partial<T>>(options: T, defaults: D): N.WithDefaults<T, D> =>
    N.withDefaults(options, defaults);
  <T extends object>(options: T, defaults: Partial<T>): N.WithDefaults<T, Partial<T>> =>
    N.withDefaults(options, defaults);
  <T extends { port?: number }>(options: T): N.WithDefaults<T, { port: number }> =>
    N.withDefaults(options, { port: 80 });
  <T extends { port?: number }>(options: T): number => N.withDefaults(options, { port: 80 }).port;
  <V>(options: { item?: V }, item: V): V => N.withDefaults(options, { item }).item;
  // @ts-expect-error: both may lack a member
  <T extends object>(options: Partial<T>, defaults: Partial<T>): T => N.withDefaults(options, defaults);
  // @ts-expect-error: both may lack a member
  <T extends object, D extends Partial<T>>(options: Partial<T>, defaults: D): T => N.withDefaults(options, defaults);
  // @ts-expect-error: both may lack the member
  <V>(options: { item?: V }, defaults: { item?: V }): V => N.withDefaults(options, defaults).item;
  // @ts-expect-error: both may lack the member
  <T extends { a?: 1 }>(options: T, defaults: T): 1 => N.withDefaults(options, defaults).a;
  // @ts-expect-error: the default may be null
  <V>(options: { item?: V }, item: V): {} => N.withDefaults(options, { item }).item;
  // @ts-expect-error: absent options lack the members that have no default
  <T extends object, D>(settled: N.WithDefaults<T | undefined, D>): N.WithDefaults<T, D> => settled;
});

test('correlated guards', () => {
  type Pair = { a: string | null; b: string | null };
  <T extends Pair>(value: T): N.AtLeastOneNotNull<T, 'a' | 'b'> | undefined =>
    N.hasAtLeastOneNotNull(value, 'a', 'b') ? value : undefined;
  <T extends Pair>(value: T): N.ExactlyOneNotNull<T, 'a' | 'b'> | undefined =>
    N.hasExactlyOneNotNull(value, 'a', 'b') ? value : undefined;
  <T extends Pair>(value: T): N.AllOrNoneNotNull<T, 'a' | 'b'> | undefined =>
    N.hasAllOrNoneNotNull(value, 'a', 'b') ? value : undefined;
  <T extends Pair>(value: T): T | undefined => (N.hasExactlyOneNotNull(value, 'a', 'b') ? value : undefined);
  <T, K extends keyof T>(value: T, a: K, b: K): T | undefined =>
    N.hasAtLeastOneNotNull(value, a, b) ? value : undefined;
  <T, const K extends [keyof T, ...(keyof T)[]]>(value: T, ...keys: K): value is N.Correlated<T, K, 'exactly one'> =>
    N.hasExactlyOneNotNull(value, ...keys);
  <T>(value: T, ...keys: (keyof T)[]): boolean => N.hasAllOrNoneNotNull(value, ...keys);
  <T, K extends keyof T>(value: T, a: K): N.AtLeastOneNotNull<T, K> | 0 =>
    // @ts-expect-error: each key is one of several, so nothing is proved
    N.hasAtLeastOneNotNull(value, a) ? value : 0;
});

test('contracts and initialisation', () => {
  <T>(test: (value: T) => boolean): N.NotNullWhen<true, T> => N.notNullWhen(true, test);
  <T, W extends boolean>(when: W, test: (value: T) => boolean): N.NotNullWhen<W, T> => N.notNullWhen(when, test);
  <T>(items: (T | null)[], test: N.NotNullWhen<true, T>): T[] => items.filter(test);
  <T extends string>(items: (T | null)[]): T[] => items.filter(N.isNotNullOrWhiteSpace);
  <T extends string>(text: T | undefined, other: T): T => (N.isNullOrEmpty(text) ? other : text);
  <T extends string | undefined>(text: T): string => (N.isNullOrEmpty(text) ? '' : text);
  <T>(lists: (T[] | null)[]): T[][] => lists.filter(N.isNotNullOrEmpty);
  <T extends string | null>(text: T): N.NotNullIfNotNull<T, number> =>
    N.notNullIfNotNull((each: string) => each.length)(text);
  <K, V>(map: Map<K, V>, key: K): N.MaybeNullWhen<false, V> => N.tryGet(map, key);
  <T extends object, K extends keyof T>(value: T, key: K): N.MaybeNullWhen<false, T[K]> => N.tryGet(value, key);
  <T extends { id?: string }>(value: T, id: NonNullable<T['id']>): N.MemberNotNull<T, 'id'> => {
    N.assignNotNull(value, { id });
    return value;
  };
  <T extends {}>(value: T): N.AllowNull<T> => N.allowNull(value);
  <T>(value: T): N.DisallowNull<T> => N.disallowNull(value);
  <T>(name: string): N.Late<T> => N.late<T>(name);
  <T extends object>(): N.Builder<T> => N.builder<T>();
});

test('maybe', () => {
  <T, R extends {}>(value: T, step: (value: T & {}) => R): N.NotNullIfNotNull<T, R> => M.map(value, step);
  <T, R>(value: T, step: (value: T & {}) => R): N.NotNullIfNotNull<T, R> => M.bind(value, step);
  <T, R>(value: T | null, step: (value: T) => R): N.Nullable<R> => M.bind(value, step);
  <T>(value: T): T | undefined => M.filter(value, () => true);
  <T>(value: T | null, other: T): T => M.orElse(value, () => other);
  <T>(value: T): N.NotNull<T>[] => M.toArray(value);
  <T>(items: T[]): T | undefined => M.single(items);
  <T extends object>(values: T): N.Proved<T, ['*']> | undefined => M.all(values);
  <T>(value: T): M.Maybe<T> => M.maybe(value);
  <T>(value: T): M.MaybeAsync<Awaited<T>> => M.maybeAsync(value);
  <T extends object, V>(scope: T, value: V): M.Let<T, 'v', V> => M.maybe(scope).let('v', () => value).value;
});
