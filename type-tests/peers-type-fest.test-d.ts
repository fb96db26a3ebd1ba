// The rows of docs/coming-from-other-libraries.md that only type-fest has. They are compiled with and without
// exactOptionalPropertyTypes, on the one compiler that peers.test-d.ts uses.
import { expectTypeOf } from 'expect-type';
import type * as N from 'nullwise';
import type * as Fest from 'type-fest';
import { test } from 'vitest';
import { some } from './fixtures.js';

type Row = { readonly id: 1; mail: 2 | null; note: 3 | undefined; nick?: 4 | null; age?: 5 };
type Nested = { owner: Row | null; rows: Row[] };
type Opaque = { extra: unknown };

test('Optional is Nullable of NotNull', () => {
  expectTypeOf<N.Nullable<N.NotNull<1 | null>, undefined>>().toEqualTypeOf<Fest.Optional<1 | null>>();
  expectTypeOf<N.Nullable<N.NotNull<1>, undefined>>().toEqualTypeOf<Fest.Optional<1>>();
});

test('SetNullable and UndefinedOnPartial are NullableProps', () => {
  expectTypeOf<N.NullableProps<Row, 'id' | 'age', null>>().toEqualTypeOf<Fest.SetNullable<Row, 'id' | 'age'>>();
  type Ours = N.NullableProps<Row, N.OptionalKeys<Row>, undefined>;
  expectTypeOf<Ours>().toEqualTypeOf<Fest.UndefinedOnPartial<Row>>();
  ({ id: 1, mail: 2, note: 3, age: undefined }) satisfies Ours;
});

test('UndefinableDeep changes only the leaves', () => {
  expectTypeOf<Fest.UndefinableDeep<{ a: { b: 1 } }>>().toEqualTypeOf<{ a: { b: 1 | undefined } }>();
  expectTypeOf<N.NullableDeep<{ a: { b: 1 } }, undefined>>().toEqualTypeOf<{ a: { b: 1 | undefined } | undefined }>();
});

test('RequiredNonNullable is NonNullableProps, and SetRequiredNonNullable is MemberNotNull', () => {
  expectTypeOf<N.NonNullableProps<Row>>().toEqualTypeOf<Fest.RequiredNonNullable<Row>>();
  type Keys = 'mail' | 'nick';
  expectTypeOf<N.MemberNotNull<Row, Keys>>().branded.toEqualTypeOf<Fest.SetRequiredNonNullable<Row, Keys>>();
});

test('ExcludeValues of null is NonNullableProps of null, except for unknown', () => {
  expectTypeOf<N.NonNullableProps<Row, keyof Row, null>>().toEqualTypeOf<Fest.ExcludeValues<Row, null>>();
  expectTypeOf<Fest.ExcludeValues<Opaque, null>['extra']>().toBeUnknown();
  expectTypeOf<N.NonNullableProps<Opaque, keyof Opaque, null>['extra']>().toEqualTypeOf<{} | undefined>();
});

test('SubstituteDeep of null is NullToUndefined', () => {
  expectTypeOf<N.NullToUndefined<Nested>>().branded.toEqualTypeOf<Fest.SubstituteDeep<Nested, null, undefined>>();
});

test('SetOptionalExcept and SetRequiredExcept name the other keys', () => {
  type Optional = N.OptionalProps<Row, Exclude<keyof Row, 'id'>>;
  expectTypeOf<Optional>().branded.toEqualTypeOf<Fest.SetOptionalExcept<Row, 'id'>>();
  type Needed = N.InitRequired<Row, Exclude<keyof Row, 'age'>>;
  expectTypeOf<Needed>().branded.toEqualTypeOf<Fest.SetRequiredExcept<Row, 'age'>>();
});

test('SetOptionalDeep is OptionalAt, and SetRequiredDeep is RequiredAt', () => {
  type Optional = Fest.SetOptionalDeep<Nested, 'owner.id' | `rows.${number}.mail`>;
  expectTypeOf<N.OptionalAt<Nested, 'owner.id' | 'rows.*.mail'>>().branded.toEqualTypeOf<Optional>();
  type Needed = Fest.SetRequiredDeep<Nested, 'owner.nick' | `rows.${number}.age`>;
  expectTypeOf<N.RequiredAt<Nested, 'owner.nick' | 'rows.*.age'>>().branded.toEqualTypeOf<Needed>();
});

test('but they take a misspelt path', () => {
  some<Fest.SetOptionalDeep<Nested, 'owner.nikc'> | Fest.SetRequiredDeep<Nested, 'owner.nikc'>>();
  // @ts-expect-error
  some<N.OptionalAt<Nested, 'owner.nikc'>>();
  // @ts-expect-error
  some<N.RequiredAt<Nested, 'owner.nikc'>>();
});

test('the types that make a key optional if it takes undefined agree', () => {
  expectTypeOf<N.InitRequiredForNotNull<Row, undefined>>().toEqualTypeOf<Fest.PartialOnUndefined<Row>>();
  expectTypeOf<N.OmitNullish<Row, undefined>>().toEqualTypeOf<Fest.UndefinedToOptional<Row>>();
  type Deep = N.OmitNullishDeep<Nested, undefined>;
  expectTypeOf<Deep>().branded.toEqualTypeOf<Fest.PartialOnUndefinedDeep<Nested>>();
});

test('but a key typed unknown stays required in type-fest', () => {
  expectTypeOf<{}>().not.toExtend<Fest.PartialOnUndefined<Opaque>>();
  expectTypeOf<{}>().not.toExtend<Fest.UndefinedToOptional<Opaque>>();
  expectTypeOf<{}>().not.toExtend<Fest.PartialOnUndefinedDeep<Opaque>>();
  expectTypeOf<{}>().toExtend<N.InitRequiredForNotNull<Opaque, undefined>>();
  expectTypeOf<{}>().toExtend<N.OmitNullish<Opaque, undefined>>();
  expectTypeOf<{}>().toExtend<N.OmitNullishDeep<Opaque, undefined>>();
});

type TakesUndefined<T> = { a: undefined } extends T ? true : false;

test('and PartialOnUndefinedDeep keeps undefined where a plain optional key refuses it', () => {
  type Loose = { a: 1 | undefined };
  expectTypeOf<TakesUndefined<Fest.PartialOnUndefinedDeep<Loose>>>().toEqualTypeOf<true>();
  expectTypeOf<TakesUndefined<N.OmitNullishDeep<Loose, undefined>>>().toEqualTypeOf<TakesUndefined<{ a?: 1 }>>();
});

test('RequiredKeepUndefined is OptionalToNullable of undefined', () => {
  expectTypeOf<N.OptionalToNullable<Row, undefined>>().toEqualTypeOf<Fest.RequiredKeepUndefined<Row>>();
});

test('DefaultsFor is the optional keys, made required and without undefined', () => {
  type Ours<T> = Required<Pick<T, N.OptionalKeys<T>>>;
  expectTypeOf<Ours<Row>>().toEqualTypeOf<Fest.DefaultsFor<Row>>();
  type Loose = { a?: 1 | undefined };
  expectTypeOf<TakesUndefined<Fest.DefaultsFor<Loose>>>().toEqualTypeOf<false>();
  // Required leaves undefined in just the mode in which a plain optional key refuses it.
  expectTypeOf<TakesUndefined<Ours<Loose>>>().not.toEqualTypeOf<TakesUndefined<{ a?: 1 }>>();
});

test('ApplyDefaultOptions is WithDefaults, except that null overrides', () => {
  type Options = { a?: 1 | 2 | null; b?: 1 | 2 };
  type Defaults = { a: 1; b: 1 };
  type Theirs<Given extends Options> = Fest.ApplyDefaultOptions<Options, Defaults, Given>;
  expectTypeOf<N.WithDefaults<{ b: 2 }, Defaults>>().branded.toEqualTypeOf<Theirs<{ b: 2 }>>();
  expectTypeOf<Theirs<{ a: null }>['a']>().toBeNull();
  expectTypeOf<N.WithDefaults<{ a: null }, Defaults>['a']>().toEqualTypeOf<1>();
});

test('IsNullable and IsOptional are IsNullable of null and of undefined, except for unknown and void', () => {
  type Theirs<List> = { [I in keyof List]: [Fest.IsNullable<List[I]>, Fest.IsOptional<List[I]>] };
  type Ours<List> = { [I in keyof List]: [N.IsNullable<List[I], null>, N.IsNullable<List[I], undefined>] };
  type Samples = [1, 1 | null, 1 | undefined, N.Nullish, any, never];
  expectTypeOf<Ours<Samples>>().toEqualTypeOf<Theirs<Samples>>();
  expectTypeOf<Theirs<[unknown, void]>>().toEqualTypeOf<[[false, false], [false, false]]>();
  expectTypeOf<Ours<[unknown, void]>>().toEqualTypeOf<[[true, true], [false, true]]>();
});

test('IsRequiredKeyOf and IsOptionalKeyOf ask the lists of keys, and differ on a union', () => {
  type Theirs<T extends object> = {
    [K in Fest.KeysOfUnion<T>]: [Fest.IsRequiredKeyOf<T, K>, Fest.IsOptionalKeyOf<T, K>];
  };
  type Ours<T> = {
    [K in Fest.KeysOfUnion<T>]: [
      K extends N.RequiredKeys<T> ? true : false,
      K extends N.OptionalKeys<T> ? true : false,
    ];
  };
  expectTypeOf<Ours<Row>>().toEqualTypeOf<Theirs<Row>>();
  expectTypeOf<Theirs<{ a: 1 } | { a?: 2 }>>().toEqualTypeOf<{ a: [boolean, boolean] }>();
  expectTypeOf<Ours<{ a: 1 } | { a?: 2 }>>().toEqualTypeOf<{ a: [true, true] }>();
});

type Objects = [Row, { a: 1 }, { a?: 1 }, {}, Record<string, 1>, { [key: string]: 1; a: 1 }];
type Mixed = { a: 1 } | { b?: 2 };

test('HasRequiredKeys agrees, except on a union', () => {
  type Theirs<List extends object[]> = { [I in keyof List]: Fest.HasRequiredKeys<List[I]> };
  type Ours<List> = { [I in keyof List]: N.HasRequiredKeys<List[I]> };
  expectTypeOf<Ours<Objects>>().toEqualTypeOf<Theirs<Objects>>();
  expectTypeOf<[Fest.HasRequiredKeys<Mixed>, N.HasRequiredKeys<Mixed>]>().toEqualTypeOf<[true, false]>();
});

test('HasOptionalKeys asks whether OptionalKeys is empty', () => {
  type Theirs<List extends object[]> = { [I in keyof List]: Fest.HasOptionalKeys<List[I]> };
  type Ours<List> = { [I in keyof List]: N.OptionalKeys<List[I]> extends never ? false : true };
  expectTypeOf<Ours<[...Objects, Mixed]>>().toEqualTypeOf<Theirs<[...Objects, Mixed]>>();
});

test('MergeExclusive is ExclusiveUnion', () => {
  type Ours = N.ExclusiveUnion<{ a: 1 } | { b: 2 }, never>;
  expectTypeOf<Ours>().toExtend<Fest.MergeExclusive<{ a: 1 }, { b: 2 }>>();
  expectTypeOf<Fest.MergeExclusive<{ a: 1 }, { b: 2 }>>().toExtend<Ours>();
});

test('NonEmptyObject is AtLeastOneNotNull, except that null counts', () => {
  type Filter = { a?: 1 | null; b?: 2 };
  ({ b: 2 }) satisfies Fest.NonEmptyObject<Filter> satisfies N.AtLeastOneNotNull<Filter>;
  // @ts-expect-error
  ({}) satisfies Fest.NonEmptyObject<Filter>;
  // @ts-expect-error
  ({}) satisfies N.AtLeastOneNotNull<Filter>;
  ({ a: null }) satisfies Fest.NonEmptyObject<Filter>;
  // @ts-expect-error
  ({ a: null }) satisfies N.AtLeastOneNotNull<Filter>;
});
