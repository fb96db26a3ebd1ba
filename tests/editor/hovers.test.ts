import { expect, test } from 'vitest';
import { editorIn } from '../../scripts/editor.js';
import { consumer } from '../tools.js';
import { PRELUDE } from './prelude.js';

const editor = editorIn(consumer());
const valueOf = (expression) => editor.hover(`${PRELUDE} const ‸it = ${expression};`).replace('const it: ', '');
const typeOf = (type) => editor.hover(`${PRELUDE} type ‸It = ${type};`).replace('type It = ', '');

test('tuples keep their labels', () => {
  expect(valueOf('rows.filter(N.notNullAt(1))')).toMatchInlineSnapshot(`"[name: string, score: number][]"`);
  expect(valueOf("N.whereNotNull(rows.map((row) => ({ row })), 'row.1')")).toMatchInlineSnapshot(
    `"{ row: [name: string, score: number]; }[]"`,
  );
  expect(valueOf('N.nullToUndefined(rows)')).toMatchInlineSnapshot(`"[name: string, score: number | undefined][]"`);
  expect(valueOf('M.all(rows[0])')).toMatchInlineSnapshot(`"[name: string, score: number] | undefined"`);
  expect(typeOf('N.NonNullableTuple<readonly [a?: 1, b?: 2 | null, c?: 3], 1>')).toMatchInlineSnapshot(
    `"readonly [a: 1 | undefined, b: 2, c?: 3 | undefined]"`,
  );
});

test('narrowed objects show their own name and a plain patch', () => {
  expect(valueOf("books.filter(N.notNullAt('title'))")).toMatchInlineSnapshot(`"(Book & { title: string; })[]"`);
  expect(valueOf("N.hasNotNull(book, 'author.mentor.name') && book")).toMatchInlineSnapshot(
    `"false | (Book & { readonly author: { mentor: { name: string; }; }; })"`,
  );
  expect(valueOf("N.ensureHasNotNull(book, 'tags.*.label').tags")).toMatchInlineSnapshot(
    `"({ label: string | null; } & { label: string; })[]"`,
  );
  expect(valueOf("N.partitionNotNull(books, 'author')")).toMatchInlineSnapshot(
    `"[present: (Book & { readonly author: Author; })[], rest: Book[]]"`,
  );
});

test('reshaped objects are flat', () => {
  expect(valueOf('N.omitNullish({ ...book })')).toMatchInlineSnapshot(
    `"{ id: number; tags: ({ label: string | null; } | null)[]; title?: string | undefined; author?: Author | undefined; }"`,
  );
  expect(valueOf("N.withDefaults(book.author!, { name: '' })")).toMatchInlineSnapshot(
    `"N.WithMembers<Author, { name: string; }>"`,
  );
  expect(valueOf('N.nullToUndefined(book.tags)')).toMatchInlineSnapshot(
    `"({ label: string | undefined; } | undefined)[]"`,
  );
  expect(valueOf("N.builder<Book>().set('id', 1).set('tags', []).build()")).toMatchInlineSnapshot(
    `"{ id: number; tags: ({ label: string | null; } | null)[]; title?: string | null | undefined; readonly author?: Author | null | undefined; }"`,
  );
  expect(valueOf("M.maybe({}).let('title', () => book.title).value")).toMatchInlineSnapshot(
    `"{ title: string; } | null"`,
  );
  expect(typeOf("N.NonNullableProps<Author, 'name'>")).toMatchInlineSnapshot(
    `"{ mentor?: (Author | null) | undefined; name: string; }"`,
  );
  expect(typeOf('N.ExactlyOneNotNull<{ a?: 1; b?: 2 }>')).toMatchInlineSnapshot(
    `"{ a: 1; b?: undefined; } | { a?: undefined; b: 2; }"`,
  );
  expect(typeOf('N.InitRequiredForNotNull<Author>')).toMatchInlineSnapshot(
    `"{ name?: string | null | undefined; mentor?: (Author | null) | undefined; }"`,
  );
});

test('a copy of an interface keeps its name, so that a declaration stays short', () => {
  expect(valueOf('N.omitNullish(book)')).toMatchInlineSnapshot(`"N.PresentMembers<Book, null | undefined>"`);
  expect(valueOf('N.nullToUndefined(book)')).toMatchInlineSnapshot(`"N.NullToUndefinedMembers<Book>"`);
  expect(valueOf("N.withDefaults(book, { title: '' })")).toMatchInlineSnapshot(
    `"N.WithMembers<Book, { title: string; }>"`,
  );
});

test.each([
  'N.NonNullableProps<Mixed>',
  'N.NonNullableProps<Mixed, keyof Mixed, null>',
  'N.NullableProps<Mixed>',
  "N.NonNullableTuple<[Mixed['a'], Mixed['b']]>",
  'N.NonNullableDeep<Mixed>',
  'N.NullToUndefined<Mixed>',
  'N.OmitNullish<Mixed>',
  'N.OmitNullish<Mixed, undefined>',
  'N.WithDefaults<Mixed, { a: 1 }>',
  "N.NonNullableAt<Mixed, 'a' | 'b' | 'c'>",
  "N.NonNullableAt<Mixed, '*'>",
  'N.AllOrNoneNotNull<Mixed>',
  "N.InitRequired<Mixed, 'b'>",
  "N.InitOnly<Mixed, 'b'>",
  "N.MemberNotNullWhen<Mixed & { on: boolean }, 'on', true, 'a'>",
])('%s shows no alias of ours, even on unions and unknown', (type) => {
  const shown = typeOf(
    `${type}; type Mixed = { a: string | number | null; b?: Date | { id: 1 | null } | null; c: unknown }`,
  );
  expect(shown).toContain('string');
  expect(shown).not.toMatch(/\w</);
});

test('a reshaped interface shows one name, with arguments that a user could have written', () => {
  const shown = (type) => valueOf(`null! as ${type}`);
  expect(valueOf('N.omitNullishDeep(book).author')).toMatchInlineSnapshot(
    `"N.OmitNullishDeepMembers<Author, null | undefined> | undefined"`,
  );
  expect(shown('N.OptionalDeep<Book>')).toMatchInlineSnapshot(`"N.OptionalDeepMembers<Book>"`);
  expect(shown('N.NullableDeep<Book, null>')).toMatchInlineSnapshot(`"N.NullableDeepMembers<Book, null>"`);
  expect(shown("N.OptionalProps<Book, 'id'>")).toMatchInlineSnapshot(`"Omit<Book, "id"> & Partial<Pick<Book, "id">>"`);
  expect(shown("N.InitRequired<Book, 'id'>")).toMatchInlineSnapshot(`"N.WithMembers<Book, { id: number; }>"`);
});
