/** The start of every file that the editor tests open. */
export const PRELUDE = `
import * as N from 'nullwise';
import * as M from 'nullwise/maybe';
interface Author { name: string | null; mentor?: Author | null }
interface Book { id: number; title: string | null; readonly author: Author | null; tags: ({ label: string | null } | null)[] }
declare const book: Book;
declare const books: Book[];
declare const rows: [name: string, score: number | null][];
`;

/** Each function that takes a path, with `$` in its place. */
export const PATH_CALLS = [
  'N.hasNotNull(book, $)',
  "N.hasNotNull(book, 'id', $)",
  'books.filter(N.notNullAt($))',
  'N.assertHasNotNull(book, $)',
  'N.ensureHasNotNull(book, $)',
  'N.whereNotNull(books, $)',
  'N.partitionNotNull(books, $)',
];
