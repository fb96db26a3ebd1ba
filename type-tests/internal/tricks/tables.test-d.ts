import { test } from 'vitest';
import type { ByConstraint } from '../../../src/generic/if-generic.js';

type Answer<T> = T extends string ? 'yes' : 'no';

test('a generic body can write to a table, whose index goes by the constraint, and not to a conditional type', () => {
  <T extends string>(): { yes: 1; no: 2 }[Answer<T>] => 1;
  // @ts-expect-error
  <T extends string>(): T extends string ? 1 : 2 => 1;
  // @ts-expect-error
  <T extends number>(): { yes: 1; no: 2 }[Answer<T>] => 1;
});

type Row<T> = { object: 'object'; [other: number]: 'other' }[ByConstraint<T, unknown[]>];

test('one member of the constraint picks the other row, and a constraint that only might be one does not', () => {
  <T>(row: Row<T>): 'object' => row;
  <T extends object>(row: Row<T>): 'object' => row;
  <T extends { id: 1 } | 1[]>(row: Row<T>): 'other' => row;
  // @ts-expect-error
  <T extends { id: 1 } | 1[]>(row: Row<T>): 'object' => row;
});
