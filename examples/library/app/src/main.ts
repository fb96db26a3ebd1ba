// A user of `shelf`, which gets its contracts and never imports nullwise.
import { isIsbn, isLent, Shelf, slugOf } from 'shelf';

interface Book {
  id: string;
  title: string;
  isbn: string | null;
  loan?: { to: string; due: Date | null };
}

const books: Book[] = [
  { id: 'a', title: 'Null Island', isbn: '9780000000002', loan: { to: 'Ada', due: new Date('2024-03-05') } },
  { id: 'b', title: 'The Empty Set', isbn: 'pending', loan: { to: 'Bob', due: null } },
  { id: 'c', title: 'Void', isbn: null },
];
const shelf = new Shelf<Book>();
shelf.add(...books);

const [found, book] = shelf.find('a');
if (found) console.log(slugOf(book.title).concat('.html'));

console.log(books.map(({ isbn }) => (isIsbn(isbn) ? isbn.slice(0, 3) : (isbn?.toUpperCase() ?? 'none'))).join(', '));
console.log(
  books
    .filter(isLent)
    .map(({ loan }) => loan.to)
    .join(', '),
);
console.log(
  shelf
    .having('loan.due')
    .map(({ loan }) => `${loan.to} until ${loan.due.getUTCFullYear()}`)
    .join(', '),
);
