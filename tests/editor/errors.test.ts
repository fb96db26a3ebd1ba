import { expect, test } from 'vitest';
import { editorIn } from '../../scripts/editor.js';
import { consumer } from '../tools.js';
import { PATH_CALLS, PRELUDE } from './prelude.js';

const folder = consumer();
const editor = editorIn(folder);
const errorOf = (source, from = editor) => from.errors(PRELUDE + source).join('\n');

test.each(PATH_CALLS)('%s names a misspelt key or step, and suggests the right one', (call) => {
  expect(errorOf(call.replace('$', "'titel'"))).toBe(
    `Argument of type '"titel"' is not assignable to parameter of type '"title"'.`,
  );
  expect(errorOf(call.replace('$', "'author.mnetor.name'"))).toBe(
    `Argument of type '"author.mnetor.name"' is not assignable to parameter of type '"author.mentor.name"'.`,
  );
  expect(errorOf(call.replace('$', "['author', 'Name']"))).toBe(`Type '"Name"' is not assignable to type '"name"'.`);
});

test('the other functions and types that take a key do the same', () => {
  expect(errorOf("N.builder<Book>().set('titel', null)")).toMatchInlineSnapshot(
    `"Argument of type '"titel"' is not assignable to parameter of type '"title"'."`,
  );
  expect(errorOf("N.isInitialized(book, 'titel')")).toMatchInlineSnapshot(
    `"Argument of type '"titel"' is not assignable to parameter of type '"title"'."`,
  );
  expect(errorOf("N.tryGet(book, 'titel')")).toMatchInlineSnapshot(
    `"Argument of type '"titel"' is not assignable to parameter of type '"title"'."`,
  );
  expect(errorOf("N.withDefaults(book, { titel: '' })")).toMatchInlineSnapshot(
    `"Type 'string' is not assignable to type 'Misuse<{ noSuchKey: "titel"; didYouMean: "title"; }>'."`,
  );
  expect(errorOf("N.assignNotNull(book, { id: 1, titel: '' })")).toMatchInlineSnapshot(
    `"Object literal may only specify known properties, but 'titel' does not exist in type '{ id: number; title: string; author: Author; tags: ({ label: string | null; } | null)[]; } & OfferedMembers<Book, "a private or protected member cannot be set">'. Did you mean to write 'title'?"`,
  );
  expect(errorOf("const guard = N.notNullAt('titel'); guard(book)")).toMatchInlineSnapshot(`
    "Argument of type 'Book' is not assignable to parameter of type 'Book & NoInfer<Misuse<{ noSuchPath: "titel"; didYouMean: "title"; }>>'.
      Property ''nullwise misuse'' is missing in type 'Book' but required in type 'Misuse<{ noSuchPath: "titel"; didYouMean: "title"; }>'."
  `);
  expect(errorOf("type T = N.NonNullableAt<Book, 'author.nmae'>")).toMatchInlineSnapshot(
    `"Type '"author.nmae"' does not satisfy the constraint '"author.name" | readonly "author.name"[]'."`,
  );
});

test('with no near key it lists them all, and a key that holds a dot gets the array form', () => {
  expect(errorOf("N.hasNotNull(book, 'author.email')")).toMatchInlineSnapshot(
    `"Argument of type '"author.email"' is not assignable to parameter of type '"author.name" | "author.mentor"'."`,
  );
  expect(errorOf("N.hasNotNull({ '@odata.next': 1 }, '@odata.next')")).toMatchInlineSnapshot(
    `"Argument of type 'string' is not assignable to parameter of type 'readonly ["@odata.next"]'."`,
  );
});

test('in a generic body the error names the path', () => {
  expect(errorOf("<T extends Book>(book: T) => N.hasNotNull(book, 'titel')")).toMatchInlineSnapshot(
    `"Argument of type '["titel"]' is not assignable to parameter of type 'PathsInto<T, readonly ["titel"], "a step is misspelt, private or protected, or a generic type hides it">'."`,
  );
});

const VAULT = 'declare class Vault { private key: string | null; name?: string } declare const vault: Vault;';

test.each([
  "N.hasNotNull(vault, 'key')",
  "N.whereNotNull([vault], 'key')",
  "[vault].filter(N.notNullAt('key'))",
  "N.hasAtLeastOneNotNull(vault, 'key', 'name')",
  "N.withDefaults(vault, { key: '' })",
  "N.tryGet(vault, 'key')",
  "type T = N.NonNullableProps<Vault, 'key'>",
  "type T = N.NonNullableAt<Vault, 'key'>",
  "type T = N.MemberNotNull<Vault, 'key'>",
])('%s says that the key is private', (source) => {
  expect(errorOf(VAULT + source)).toContain('key is private or protected');
  expect(errorOf(VAULT + source.replace('key', 'name'))).toBe('');
});

test.each(['OptionalProps', 'NonNullableProps', 'MemberNotNull', 'ExactlyOneNotNull'])(
  '%s suggests the right key',
  (name) => {
    expect(errorOf(`type T = N.${name}<Book, 'titel'>`)).toContain('didYouMean: "title"');
  },
);

test.each([
  'N.whereNotNull($)',
  'N.mapNotNull($, () => 1)',
  'N.partitionNotNull($)',
  'N.firstOrDefault($)',
  'M.single($)',
])('%s says to await a promise', (call) => {
  expect(errorOf(call.replace('$', 'Promise.resolve(books)'))).toContain('await it');
});

test('each misuse explains itself in words', () => {
  expect(errorOf('N.builder<Book>().build()')).toMatchInlineSnapshot(`
    "The 'this' context of type 'Builder<Book, never>' is not assignable to method's 'this' of type 'Misuse<"missing member: id" | "missing member: tags">'.
      Property ''nullwise misuse'' is missing in type 'Builder<Book, never>' but required in type 'Misuse<"missing member: id" | "missing member: tags">'."
  `);
  expect(errorOf('M.map(book, (each) => each.title)')).toMatchInlineSnapshot(`
    "Type 'string | null' is not assignable to type 'NullRefused<"the callback of map may not return null or undefined: use bind">'.
      Type 'null' is not assignable to type 'NullRefused<"the callback of map may not return null or undefined: use bind">'."
  `);
  expect(errorOf('M.maybe(book).map((each) => each.title)')).toMatchInlineSnapshot(`
    "Type 'string | null' is not assignable to type 'NullRefused<"the callback of map may not return null or undefined: use bind">'.
      Type 'null' is not assignable to type 'NullRefused<"the callback of map may not return null or undefined: use bind">'."
  `);
  expect(errorOf('M.maybeAsync(book).map(async (each) => each.title)').split('\n')[0]).toMatchInlineSnapshot(
    `"Type 'Promise<string | null>' is not assignable to type 'SettlesNotNull<"the callback of map may not return null or undefined: use bind">'."`,
  );
  expect(errorOf('N.nonNullable(book.title)')).toMatchInlineSnapshot(`
    "Argument of type 'string | null' is not assignable to parameter of type 'NullRefused<"this value may be null or undefined">'.
      Type 'null' is not assignable to type 'NullRefused<"this value may be null or undefined">'."
  `);
  expect(errorOf('class Service { @N.lateinit db!: Date }')).toMatchInlineSnapshot(`
    "Unable to resolve signature of property decorator when called as an expression.
      Argument of type 'undefined' is not assignable to parameter of type 'Misuse<"@lateinit needs an accessor: add \`accessor\` before the name"> | ClassAccessorDecoratorTarget<Service, Date>'.
    Decorator function return type 'ClassAccessorDecoratorResult<Service, Date>' is not assignable to type 'void | ((this: Service, value: Date) => Date)'."
  `);
});

test.each([
  'N.isNotNull(book)',
  "N.hasNotNull(book, 'title')",
  "books.filter(N.notNullAt('title'))",
  'N.whereNotNull(books)',
  'N.omitNullish(book)',
  'N.ensureNotNull(book)',
  'M.maybe(book)',
])('%s says so when strictNullChecks is off', (call) => {
  expect(errorOf(call)).toBe('');
  expect(errorOf(call, editorIn(folder, { strictNullChecks: false }))).toContain('nullwise needs strictNullChecks');
});
