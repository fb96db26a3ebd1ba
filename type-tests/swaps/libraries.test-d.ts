// The rows of docs/coming-from-other-libraries.md whose peers give the same answer on every supported compiler. The
// others are in ../peers.test-d.ts.
import { expectTypeOf } from 'expect-type';
import type * as N from 'nullwise';
import type * as Essentials from 'ts-essentials';
import type * as Fest from 'type-fest';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

type Pair = { a: 1 | null; b: 2 | null };

test('the types that change or list optional keys agree', () => {
  expectTypeOf<N.InitRequired<Book, 'isbn'>>().branded.toEqualTypeOf<Fest.SetRequired<Book, 'isbn'>>();
  expectTypeOf<N.InitRequired<Book, 'isbn'>>().branded.toEqualTypeOf<Essentials.MarkRequired<Book, 'isbn'>>();
  expectTypeOf<N.OptionalProps<Book, 'id'>>().branded.toEqualTypeOf<Fest.SetOptional<Book, 'id'>>();
  expectTypeOf<N.OptionalProps<Book, 'id'>>().branded.toEqualTypeOf<Essentials.MarkOptional<Book, 'id'>>();
  expectTypeOf<N.OptionalKeys<Book>>().toEqualTypeOf<Fest.OptionalKeysOf<Book>>();
  expectTypeOf<N.OptionalKeys<Book>>().toEqualTypeOf<Essentials.OptionalKeys<Book>>();
});

test('DeepPartial is OptionalDeep, which keeps the length of a tuple', () => {
  ({ pair: [] }) satisfies Essentials.DeepPartial<{ pair: [1, 2] }>;
  // @ts-expect-error
  ({ pair: [] }) satisfies N.OptionalDeep<{ pair: [1, 2] }>;
});

test('DeepRequired is NonNullableDeep of undefined, which a required key loses too', () => {
  type Config = { db?: { port?: 1 | null; host: 2 | undefined; extra: unknown } };
  expectTypeOf<Essentials.DeepRequired<Config>['db']['host']>().toEqualTypeOf<2 | undefined>();
  expectTypeOf<N.NonNullableDeep<Config, undefined>['db']>().toEqualTypeOf<{
    port: 1 | null;
    host: 2;
    extra: {} | null;
  }>();
});

test('ExclusifyUnion and XOR are ExclusiveUnion, whose other keys take undefined', () => {
  type Theirs = Fest.ExclusifyUnion<{ a: 1 } | { b: 2 }> | Essentials.XOR<{ a: 1 }, { b: 2 }>;
  some<Theirs>() satisfies N.ExclusiveUnion<{ a: 1 } | { b: 2 }, never>;
  some<N.ExclusiveUnion<{ a: 1 } | { b: 2 }, never>>() satisfies Theirs;
  ({ a: 1, b: undefined }) satisfies N.ExclusiveUnion<{ a: 1 } | { b: 2 }>;
});

test('a step of ${number} is * here', () => {
  type Page = { rows: { id: 1 | null }[] };
  expectTypeOf<N.NonNullableAt<Page, 'rows.*.id'>['rows'][number]['id']>().toEqualTypeOf<1>();
  expectTypeOf<N.NonNullableAt<Page, `rows.${number}.id`>['rows'][number]['id']>().toEqualTypeOf<1 | null>();
});

test('type-fest counts keys, and nullwise values', () => {
  ({ a: null }) satisfies Fest.RequireAtLeastOne<Pair> satisfies Fest.RequireOneOrNone<Pair>;
  // @ts-expect-error
  ({ a: null }) satisfies N.AtLeastOneOf<Pair>;
  ({ a: 1, b: null }) satisfies N.AtMostOneNotNull<Pair>;
  // @ts-expect-error
  ({ a: 1, b: null }) satisfies Fest.RequireOneOrNone<Pair>;
});
