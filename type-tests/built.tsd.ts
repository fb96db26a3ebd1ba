// Run by tsd against the built declarations. Each refusal stands beside a twin that compiles.
import * as N from 'nullwise';
import * as M from 'nullwise/maybe';
import * as P from 'nullwise/parse';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';
import { some, type Book } from './fixtures.js';

const book = some<Book>();
const books = some<Book[]>();

expectType<[number, string][]>(some<[number, string | null][]>().filter(N.notNullAt(1)));
expectType<(Book & { title: string })[]>(N.whereNotNull(books, 'title'));
expectError(N.whereNotNull(books, 'titel'));
expectType<boolean>(N.hasNotNull(book, 'author.mentor.name'));
expectError(N.hasNotNull(book, 'author.mnetor.name'));
expectType<string>(N.ensureHasNotNull(book, ['author', 'name']).author.name);
expectError(N.ensureHasNotNull(book, ['author', 'nmae']));

expectType<string>(N.withDefaults(book, { isbn: '' }).isbn);
expectError(N.withDefaults(book, { isbn: 0 }));
expectType<void>(N.assignNotNull(some<Book>(), { title: '' }));
expectError(N.assignNotNull(some<Book>(), { title: null }));

expectAssignable<N.ExactlyOneNotNull<{ a?: 1; b?: 2 }>>({ a: 1 } as const);
expectNotAssignable<N.ExactlyOneNotNull<{ a?: 1; b?: 2 }>>({ a: 1, b: 2 } as const);

expectType<number>(N.nonNullable(book.id));
expectError(N.nonNullable(book.title));
expectType<number>(N.builder<Book>().set('id', 1).build().id);
expectError(N.builder<Book>().build());

expectType<number | null>(M.map(book.title, (title) => title.length));
expectError(M.map(book, (each) => each.title));

expectType<number | undefined>(P.tryParseInt(book.title, { kind: 'int8' }));
expectError(P.tryParseInt(book.title, { kind: 'int7' }));
