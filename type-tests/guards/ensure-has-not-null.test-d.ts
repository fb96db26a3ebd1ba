import { expectTypeOf } from 'expect-type';
import { ensureHasNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, Vault, type Book, type Box } from '../fixtures.js';

test('gives the narrowed value', () => {
  expectTypeOf(ensureHasNotNull(some<Vault | null>(), 'label')).toEqualTypeOf<Vault & { label: string }>();
  expectTypeOf(ensureHasNotNull(some<Book | null>(), some<'title' | 'isbn'>())).toEqualTypeOf<Book>();
  // @ts-expect-error
  ensureHasNotNull(some<Vault | null>(), 'lable');
});

test('a generic body', () => {
  <T>(page: { edges: (Box<T> | null)[] | null }): T[] =>
    ensureHasNotNull(page, 'edges.*.item').edges.map((edge) => edge.item);
});
