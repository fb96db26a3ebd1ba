// The functions take a mapped type of a generic `T`, and the generic forms of our own types.
import * as N from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

declare function takes<T>(...values: NoInfer<T>[]): void;

// `expectTypeOf` cannot compare generic types.
declare function same<A, B>(
  proof: (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : never,
): void;

test('a guard proves a key of each built-in mapped type, and no other', <T extends Book>() => {
  const draft = some<Partial<T>>();
  if (N.hasNotNull(draft, 'title')) {
    same<typeof draft, N.Guarded<Partial<T>, readonly ['title']>>(true);
    takes<string>(draft.title);
    takes<Partial<T>>(draft);
    // @ts-expect-error
    takes<string>(draft.isbn);
  } else {
    same<typeof draft, Partial<T>>(true);
    takes<string | null | undefined>(draft.title);
    // @ts-expect-error
    takes<null | undefined>(draft.title);
  }
  takes<string[]>(N.whereNotNull(some<Readonly<T>[]>(), 'title').map((book) => book.title));
  takes<string[]>(N.whereNotNull(some<N.AllOptional<T>[]>(), 'isbn', 'title').map((book) => book.isbn));
  takes<string[]>(
    some<Omit<T, 'id'>[]>()
      .filter(N.notNullAt('title'))
      .map((book) => book.title),
  );
  takes<string>(N.ensureHasNotNull(some<Required<T>>(), 'author.name').author.name);
  takes<string>(N.ensureHasNotNull(some<N.OptionalDeep<T>>(), 'author.name').author.name);
  N.hasAtLeastOneNotNull(some<Omit<T, 'id'>>(), 'title', 'isbn');
});

test('a key that it lacks is refused', <T extends Book>() => {
  const draft = some<Partial<T>>();
  const rest = some<Omit<T, 'id'>>();
  N.hasNotNull(draft, 'title', 'author.name', 'id');
  // @ts-expect-error
  N.hasNotNull(draft, 'titel');
  // @ts-expect-error
  N.hasNotNull(draft, 'author.nmae');
  // @ts-expect-error
  N.hasNotNull(draft, 'auhtor.name');
  // @ts-expect-error
  N.hasNotNull(rest, 'id');
  // @ts-expect-error
  N.hasAtLeastOneNotNull(rest, 'title', 'id');
});

test('a key that is one of several proves neither', <T extends Book>() => {
  const draft = some<Partial<T>>();
  takes<string>(N.ensureHasNotNull(draft, some<'title'>()).title);
  // @ts-expect-error
  takes<string>(N.ensureHasNotNull(draft, some<'title' | 'isbn'>()).title);
});

test('withDefaults settles a member, and keeps the others', <T extends Book>() => {
  const draft = some<Partial<T> | undefined>();
  takes<string>(N.withDefaults(draft, { title: '' }).title);
  takes<number>(N.withDefaults(some<N.OptionalProps<T, 'title'>>(), { title: '' }).id);
  takes<string>(N.withDefaults(some<N.OptionalDeep<T>>(), { title: '' }).title);
  // @ts-expect-error
  takes<number>(N.withDefaults(some<Partial<T>>(), { title: '' }).id);
  // @ts-expect-error
  takes<string>(N.withDefaults(draft, { title: some<string | undefined>() }).title);
  // @ts-expect-error
  N.withDefaults(draft, { title: 1 });
  // @ts-expect-error
  N.withDefaults(draft, { titel: '' });
});

test('assignNotNull sets a member', <T extends Book>() => {
  const deep = some<N.OptionalDeep<T>>();
  const loose = some<N.OptionalProps<T, 'id'>>();
  // @ts-expect-error
  N.assignNotNull(some<N.OptionalDeep<T>>(), { title: 1 });
  // @ts-expect-error
  N.assignNotNull(some<N.OptionalProps<T, 'id'>>(), { titel: '' });
  N.assignNotNull(deep, { title: '' });
  N.assignNotNull(loose, { title: '' });
  takes<string>(deep.title, loose.title);
});

test('a copy can be read', <T extends Book>() => {
  const loose = some<N.OptionalProps<T, 'id'>>();
  const full = some<N.NonNullableProps<T, 'title'>>();
  takes<string | undefined>(N.omitNullish(loose).title, N.omitNullishDeep(full).title);
  takes<unknown>(N.omitNullish(some<N.OptionalDeep<T>>()).title, N.omitNullishDeep(loose).title);
  takes<number>(N.nullToUndefined(some<Readonly<T>>()).id, N.undefinedToNull(some<Readonly<T>>()).id);
  takes<unknown>(N.nullToUndefined(loose).title, N.undefinedToNull(loose).title);
  // @ts-expect-error
  takes<string>(N.omitNullish(loose).title);
});

test('a member of an InitOnly can be read, and not written', <T extends Book>() => {
  const book = some<N.InitOnly<T>>();
  takes<number>(book.id);
  // @ts-expect-error
  book.id = 1;
  takes<N.InitOnly<T>>(book);
  // @ts-expect-error
  takes<T>(book);
});

test('a guard takes an AtLeastOneOf', <T extends Book>() => {
  takes<string>(N.ensureHasNotNull(some<N.AtLeastOneOf<T, 'id' | 'title'>>(), 'isbn').isbn);
});

test('a copy keeps a known member that stands beside generic ones', <T>() => {
  takes<number>(N.omitNullish(some<Partial<T> & { id: number }>()).id);
  // @ts-expect-error
  takes<number>(N.omitNullish(some<Partial<T> & { id: number | null }>()).id);
});

test('a proved member takes a generic value that is present', <T>() => {
  takes<N.NonNullableAt<{ item: T | null }, 'item'>>({ item: some<T & {}>() });
  // @ts-expect-error
  takes<N.NonNullableAt<{ item: T | null }, 'item'>>({ item: null });
});

test('a second filter narrows further, and its items still fit the first', <T extends Book>() => {
  const titled = some<T[]>().filter(N.notNullAt('title'));
  const byPath = some<T[]>().filter(N.notNullAt('author.name'));
  takes<string[]>(titled.filter(N.notNullAt('isbn')).map((book) => book.isbn));
  takes<string[]>(byPath.filter(N.notNullAt('title', 'isbn')).map((book) => book.isbn));
  takes<N.NonNullableAt<T, 'title'>>(N.ensureHasNotNull(some<T>(), 'title'));
  // @ts-expect-error
  takes<string[]>(titled.map((book) => book.isbn));
});
