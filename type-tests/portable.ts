// What a library might export. It is compiled with `declaration`, so every inferred type here must have a public name.
import * as N from 'nullwise';
import * as M from 'nullwise/maybe';
import * as P from 'nullwise/parse';
import { some, type Book, type Box } from './fixtures.js';

export const hasTitle = N.notNullAt('title');
export const guardOf = <K extends PropertyKey>(key: K) => N.notNullAt(key);
export const isShort = N.notNullWhen(false, (text: string) => text.length < 3);
export const { whereNotNull, withDefaults, tryGet, isInitialized, isNullOrEmpty } = N;
export const { tryParseInt, tryParseUuid } = P;

export const guarded = <T extends Book>(book: T) => N.hasNotNull(book, 'author.name', 'isbn') && book;
export const asserted = <T extends Book>(book: N.MemberNotNull<T, 'title'>) => [book, book.title] as const;
export const full = <A, B>(pair: [A | null, B | null]) => N.allNotNull(pair) && pair;
export const long = <T extends string>(texts: (T | null)[]) =>
  texts.filter(N.notNullWhen(true, (text: string) => !text));

export const byKey = <T extends Book>(books: T[]) => books.filter(N.notNullAt('title'));
export const byPath = <T extends Book>(books: T[]) => [
  books.filter(N.notNullAt('author.name')),
  books.filter(hasTitle),
];
export const byStar = <T extends { tags: unknown[] }>(items: T[]) => items.filter(N.notNullAt('tags.*'));
export const byAnyKey = <T, K extends keyof T>(items: T[], key: K) => N.whereNotNull(items, key);
export const byBookKey = <K extends keyof Book>(books: Book[], key: K) => [
  N.whereNotNull(books, key),
  books.filter(N.notNullAt(key)),
];
export const forwarded = <T, const Paths extends N.Path[]>(items: T[], ...paths: N.CheckedPaths<T, Paths>) =>
  N.whereNotNull(items, ...paths);
export const boxes = <T extends Book>(list: Box<T>[]) =>
  [N.whereNotNull(list, 'item'), N.whereNotNull(list, 'item.title')] as const;
export const entries = <K, V>(map: Map<K, V | null>) => new Map(N.whereNotNull(map, 1));
export const nested = <T>(value: { a: { b: T | null } | null; list: (T | null)[]; record: Record<string, T | null> }) =>
  [
    N.ensureHasNotNull(value, 'a.b'),
    N.ensureHasNotNull(value, 'list.*', 'record.*'),
    N.ensureHasNotNull(value, 'record.a', 'list.0'),
  ] as const;
export const sources = <List extends Iterable<Book>>(books: List) =>
  [
    N.whereNotNull(books, 'title'),
    N.mapNotNull(books, (book) => book),
    N.partitionNotNull(books, 'title'),
    N.firstOrDefault(books),
  ] as const;

export const reshaped = <T extends { port?: number }>(value: T) =>
  [
    N.omitNullish(value),
    N.omitUndefined(value),
    N.nullToUndefined(value),
    N.undefinedToNull(value),
    N.withDefaults(value, { port: 80 }),
  ] as const;
export const reshapedBox = <T>(
  box: Box<T> & { port?: number },
  more: { boxes: Box<T>[]; map: Map<string, T>; pair: [T | null, 1] },
) => [N.omitNullish(box), N.nullToUndefined(box), N.undefinedToNull(more), N.withDefaults(box, { port: 80 })] as const;

export const draft = <T>(item: T) => N.builder<Box<T>>().set('item', item);
export const drafted = <K extends keyof Book>(key: K, value: Book[K]) => N.builder<Book>().set(key, value);
export const build = <T extends object>() => N.builder<T>().build;
export const cells = [N.late<Book>('book'), N.allowNull(1), N.disallowNull<Book>()] as const;

export const query = <T extends object, K extends string>(scope: T, name: K) =>
  M.maybe(scope).let(name, () => some<Book | null>()).value;
export const steps = <T>(value: T) =>
  [M.map(value, () => 1), M.filter(value, () => true), M.all({ value }), M.maybeAsync(value).map(() => 1)] as const;
export const { map } = M.maybeAsync(1);

export const everyday = <T extends { a?: string; b: number | null }>(value: T, list: T[] | null) =>
  [
    N.coalesce(value.a, value.b, value),
    N.omitNullishDeep(value),
    N.omitUndefinedDeep(value, { classes: [Error] }),
    N.withDefaults(list?.[0], { a: '' }),
    N.whereNotNull(list, 'a'),
    N.hasAtLeastOneNotNull(value, 'a', 'b') && value,
    N.hasExactlyOneNotNull(value, 'a', 'b') && value,
    N.hasAllOrNoneNotNull(value, 'a', 'b') && value,
  ] as const;
export const resolved = <T extends object>(options: Partial<T>, defaults: T) => N.withDefaults(options, defaults);
export const filled = <T extends string>(texts: (T | null)[]) => texts.filter(N.isNotNullOrWhiteSpace);
export const ofBook = (book: Book) =>
  [N.omitNullish(book), N.omitNullishDeep(book), N.hasExactlyOneNotNull(book, 'title', 'isbn') && book] as const;
export const passed = <T extends Book, K extends keyof T>(
  a: N.OptionalProps<T, K>,
  b: N.OptionalDeep<T>,
  c: N.ExclusiveUnion<T>,
  d: N.OptionalToNullable<T>,
  e: N.NotNullValueAt<T, 'author.name'>,
  f: N.HasRequiredKeys<T>,
) => [a, b, c, d, e, f] as const;
export const { hasExactlyOneNotNull, omitNullishDeep, isNotNullOrEmpty } = N;

declare function memo<Args extends unknown[], Result>(run: (...args: Args) => Result): (...args: Args) => Result;
export const memoised = [
  memo(N.nullToUndefined),
  memo(N.undefinedToNull),
  memo(N.omitNullishDeep),
  memo(N.omitUndefinedDeep),
  memo(N.omitNullish),
  memo(N.omitUndefined),
  memo(N.ensureDefined),
  memo(N.allNotNull),
  memo(N.isNotNullOrEmpty),
  memo(M.all),
  memo(N.mapNotNull),
  memo(N.firstOrDefault),
  memo(P.tryParseDate),
  memo(P.tryParseInt),
] as const;
export const instantiated = [N.nullToUndefined<Book>, N.allNotNull<Book>, N.isNotNullOrEmpty<string>] as const;
export const instantiatedWith = <T extends object>() => [N.omitNullishDeep<T>, N.allNotNull<T>] as const;
export const partlyGeneric = <V>(
  one: N.ExactlyOneNotNull<{ a: V; b: 1 | null }>,
  most: N.AtMostOneNotNull<{ a: V; b: 1 | null }>,
  all: N.AllOrNoneNotNull<{ a: V; b: 1 | null }>,
  least: N.AtLeastOneOf<{ a: V; b: 1 | null }>,
) => [one, most, all, least] as const;
export const plain = <T extends Book, K extends keyof T>(
  book: T,
  optional: N.AllOptional<T, null>,
  nullable: N.AllNullable<T>,
  least: N.AtLeastOneOf<T, K>,
  most: N.AtMostOneNotNull<T, K>,
) => [optional, nullable, least, most, N.hasAtMostOneNotNull(book, 'title', 'isbn') && book] as const;
export const atPaths = <T extends Book>(loose: N.OptionalAt<T, 'author.name'>, tight: N.RequiredAt<T, 'isbn'>) =>
  [loose, tight, loose.id, tight.isbn, N.ensureDefined(tight)] as const;
export type Full<T> = N.NonNullableProps<T>;
export const ofAlias = async <T extends Book>(book: Full<T>) => book;
export const ofPartial = <T extends Book>(book: N.AllOptionalDeep<T>) => book.author;
export const ofFrozen = <T extends Book>(book: Readonly<N.AtLeastOneOf<T, 'title' | 'isbn'>>) => book.id;
export const spread = <T extends Book>(book: N.MemberNotNull<T, 'title'>, patch: N.AtLeastOneOf<T>) =>
  [
    { ...book, more: 1 },
    { ...patch, more: 1 },
  ] as const;
export const defaultsOfBook = N.withDefaults<Book, { isbn: string }>;
export const isbnOf = <T extends Book>(draft: Partial<T>) => N.withDefaults(draft, { isbn: '' }).isbn;
