// Each difference that docs/coming-from-other-libraries.md states about types. Not every peer runs on every compiler
// that nullwise does, so this file stays out of the matrix.
import { expectTypeOf } from 'expect-type';
import * as N from 'nullwise';
import type * as Essentials from 'ts-essentials';
import { isPropertyPresent } from 'ts-extras';
import { hasPresentKey } from 'ts-is-present';
import type * as Fest from 'type-fest';
import { test } from 'vitest';
import { some, type Book, type Vault } from './fixtures.js';

type Optional = { a?: 1 | null };
type Indexed = { [key: string]: 1; a: 1 };

test('an optional key stays optional in the peers, and becomes required here', () => {
  expectTypeOf<Fest.SetNonNullable<Optional, 'a'>['a']>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<Fest.NonNullableDeep<Optional>['a']>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<Essentials.DeepNonNullable<Optional>['a']>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<N.NonNullableProps<Optional, 'a'>['a']>().toEqualTypeOf<1>();
  expectTypeOf<N.NonNullableDeep<Optional>['a']>().toEqualTypeOf<1>();
});

test('a class with a private member loses its identity in the peers', () => {
  expectTypeOf<Fest.SetNonNullable<Vault, 'label'>>().not.toExtend<Vault>();
  expectTypeOf<Fest.NonNullableDeep<[Vault]>>().not.toExtend<[Vault]>();
  expectTypeOf<Essentials.DeepNonNullable<[Vault]>>().not.toExtend<[Vault]>();
  expectTypeOf<N.NonNullableProps<Vault, 'label'>>().toExtend<Vault>();
  expectTypeOf<N.NonNullableDeep<[Vault]>>().toExtend<[Vault]>();
});

test('type-fest changes the last step of a path, and nullwise every step', () => {
  type Nested = { a: { b: 1 | null } | null };
  expectTypeOf<N.NullishOf<Fest.SetNonNullableDeep<Nested, 'a.b'>['a']>>().toEqualTypeOf<null>();
  expectTypeOf<N.NullishOf<N.NonNullableAt<Nested, 'a.b'>['a']>>().toEqualTypeOf<never>();
});

test('an index signature hides the required keys from the peers', () => {
  expectTypeOf<Fest.RequiredKeysOf<Indexed>>().toEqualTypeOf<string | number>();
  expectTypeOf<Essentials.RequiredKeys<Indexed>>().toEqualTypeOf<string | number>();
  expectTypeOf<N.RequiredKeys<Indexed>>().toEqualTypeOf<'a'>();
});

test('the IsNullable of type-fest asks only about null, and says no for unknown', () => {
  expectTypeOf<[Fest.IsNullable<1 | undefined>, Fest.IsNullable<unknown>]>().toEqualTypeOf<[false, false]>();
  expectTypeOf<[N.IsNullable<1 | undefined>, N.IsNullable<unknown>]>().toEqualTypeOf<[true, true]>();
});

test('type-fest counts keys, and nullwise values', () => {
  type Pair = { a: 1 | null; b: 2 | null };
  expectTypeOf<{ a: null }>().toExtend<Fest.RequireExactlyOne<Pair>>();
  expectTypeOf<{ a: null }>().toExtend<Fest.RequireAtLeastOne<Pair>>();
  expectTypeOf<{ a: 1; b: null }>().toExtend<Fest.RequireAllOrNone<Pair>>();
  expectTypeOf<{ a: null; b: null }>().not.toExtend<N.ExactlyOneNotNull<Pair>>();
  expectTypeOf<{ a: null; b: null }>().not.toExtend<N.AtLeastOneNotNull<Pair>>();
  expectTypeOf<{ a: 1; b: null }>().not.toExtend<N.AllOrNoneNotNull<Pair>>();
});

test('ts-essentials makes only the leaves nullable', () => {
  expectTypeOf<Essentials.DeepNullable<{ a: { b: 1 } }>>().toEqualTypeOf<{ a: { b: 1 | null } }>();
  expectTypeOf<N.NullableDeep<{ a: { b: 1 } }, null>>().toEqualTypeOf<{ a: { b: 1 | null } | null }>();
});

test('a misspelt key compiles in the peers', () => {
  some<Book[]>().filter(isPropertyPresent('titel'));
  some<Book[]>().filter(hasPresentKey('titel'));
  some<Book[]>().filter(N.notNullAt('title'));
  // @ts-expect-error
  some<Book[]>().filter(N.notNullAt('titel'));
});

test('a key that is one of two proves both in ts-is-present', () => {
  const [rows, key] = some<[{ a: 1 | null; b: 1 | null }[], 'a' | 'b']>();
  expectTypeOf(rows.filter(hasPresentKey(key)).map((row) => row.a)).toEqualTypeOf<1[]>();
  expectTypeOf(rows.filter(N.notNullAt(key)).map((row) => row.a)).toEqualTypeOf<(1 | null)[]>();
});

test('a filtered tuple cannot be spread after the peers', () => {
  const [pairs, add] = some<[[number, number | null][], (a: number, b: number) => number]>();
  pairs.filter(N.notNullAt(1)).map((pair) => add(...pair));
  // @ts-expect-error
  pairs.filter(isPropertyPresent(1)).map((pair) => add(...pair));
  // @ts-expect-error
  pairs.filter(hasPresentKey(1)).map((pair) => add(...pair));
});

test('plain TypeScript narrows a filter of values, but not of members', () => {
  expectTypeOf(some<(1 | null)[]>().filter((value) => value != null)).toEqualTypeOf<1[]>();
  expectTypeOf(some<Book[]>().filter((book) => book.title != null)).toEqualTypeOf<Book[]>();
});

test('type-fest makes the elements of a tuple optional, and leaves undefined in a required key', () => {
  expectTypeOf<{ pair: [] }>().toExtend<Fest.PartialDeep<{ pair: [1, 2] }>>();
  expectTypeOf<{ pair: [] }>().not.toExtend<N.OptionalDeep<{ pair: [1, 2] }>>();
  type Config = { db?: { host: 1 | undefined; extra: unknown } };
  expectTypeOf<Fest.RequiredDeep<Config>['db']>().toEqualTypeOf<{ host: 1 | undefined; extra: unknown }>();
  expectTypeOf<N.NonNullableDeep<Config, undefined>['db']>().toEqualTypeOf<{ host: 1; extra: {} | null }>();
});

test('the step ${number} of type-fest is * here', () => {
  type Page = { rows: { id: 1 | null }[] };
  expectTypeOf<Fest.SetNonNullableDeep<Page, `rows.${number}.id`>['rows'][number]['id']>().toEqualTypeOf<1>();
  expectTypeOf<N.NonNullableAt<Page, 'rows.*.id'>['rows'][number]['id']>().toEqualTypeOf<1>();
});
