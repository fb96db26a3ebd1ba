import { expectTypeOf } from 'expect-type';
import { omitNullishDeep, type OmitNullishDeep } from 'nullwise';
import { test } from 'vitest';
import { some, type Author, type Json, type Sku, type Vault } from '../fixtures.js';

test('a nullable key becomes optional at every depth', () => {
  const form = some<{ readonly a: { b: 1 | null; c?: 2 | null; gone: null; d: 0 } | undefined }>();
  expectTypeOf(omitNullishDeep(form)).toEqualTypeOf<{ readonly a?: { b?: 1; c?: 2; d: 0 } }>();
  expectTypeOf(omitNullishDeep(some<{ a: 1 | null } | null>())).toEqualTypeOf<{ a?: 1 } | null>();
  expectTypeOf([form].map(omitNullishDeep)).toEqualTypeOf<OmitNullishDeep<typeof form>[]>();
});

test('elements stay nullable', () => {
  type Row = { a: 1 | null } | null;
  type Bare = { a?: 1 } | null;
  expectTypeOf<OmitNullishDeep<readonly Row[]>>().toEqualTypeOf<readonly Bare[]>();
  expectTypeOf<OmitNullishDeep<[row: Row, more?: 1]>>().toEqualTypeOf<[row: Bare, more?: 1]>();
  expectTypeOf<OmitNullishDeep<Map<Row, Set<Row>>>>().toEqualTypeOf<Map<Row, Set<Bare>>>();
  expectTypeOf<OmitNullishDeep<Promise<Row>>>().toEqualTypeOf<Promise<Bare>>();
  expectTypeOf<OmitNullishDeep<Record<string, Row>>[string]>().toEqualTypeOf<{ a?: 1 }>();
});

test('leaves stay whole', () => {
  type Leaves = Date | URL | HTMLElement | Error | Sku | Vault | ((a: null) => null);
  expectTypeOf<OmitNullishDeep<{ leaf: Leaves }>>().toEqualTypeOf<{ leaf: Leaves }>();
});

test('recursive types', () => {
  expectTypeOf(omitNullishDeep(some<Author>()).mentor?.mentor?.name).toEqualTypeOf<string | undefined>();
  some<(json: Json) => void>()(omitNullishDeep(some<Json>()));
});

test('edges', () => {
  expectTypeOf<OmitNullishDeep<{ a: unknown }>>().toEqualTypeOf<{ a?: {} }>();
  expectTypeOf<OmitNullishDeep<any>>().toEqualTypeOf<any>();
  expectTypeOf<OmitNullishDeep<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<OmitNullishDeep<never>>().toEqualTypeOf<never>();
});
