// The compiler compares two uses of one generic type by their arguments alone, where it believes that to be enough. So a
// `Box<A>` may pass for a `Box<B>` although what they hold differs. Each type is tried on every pair of the samples.
import { expectTypeOf } from 'expect-type';
import type * as N from 'nullwise';
import { test } from 'vitest';

interface Full {
  a: 1;
}
interface Sparse {
  a?: 1 | null;
}
interface Nested {
  a: Sparse | null;
}

type Sample =
  | [Full]
  | [Sparse]
  | [Nested]
  | [1]
  | [number]
  | [number | undefined]
  | [number | null]
  | [{ a: 1 }]
  | [{ a?: 1 }]
  | [{ a: 1 | null }]
  | [{ a: 1 | null; b: 2 | null }]
  | [{ a: 1 } | { b: 2 }];

type Held = { held: unknown };

/** The pairs of boxes of which the first passes for the second, although what it holds does not. */
type Lies<From extends [Held], To extends [Held] = From> = From extends unknown
  ? To extends unknown
    ? From extends To
      ? [From[0]['held']] extends [To[0]['held']]
        ? never
        : [From, To]
      : never
    : never
  : never;

test('IsNullable', () => {
  type Box<T> = { held: N.IsNullable<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('Asked', () => {
  type Box<T> = { held: N.IsNullable<T, undefined> extends true ? 'may be left out' : 'needed' };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('HasRequiredKeys', () => {
  type Box<T> = { held: N.HasRequiredKeys<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('NullishOf', () => {
  type Box<T> = { held: N.NullishOf<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('DefaultOf', () => {
  type Box<T> = { held: N.DefaultOf<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('MaybeDefault', () => {
  type Box<T> = { held: N.MaybeDefault<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('Coalesce', () => {
  type Box<T> = { held: N.Coalesce<[T, 'last']> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('MustBeNotNull', () => {
  type Box<T> = { held: N.MustBeNotNull<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('MustBeNullable', () => {
  type Box<T> = { held: N.MustBeNullable<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('NotNullIfNotNull', () => {
  type Box<T> = { held: N.NotNullIfNotNull<T, Date> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('RequiredKeys', () => {
  type Box<T> = { held: N.RequiredKeys<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('OptionalKeys', () => {
  type Box<T> = { held: N.OptionalKeys<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('NullableKeys', () => {
  type Box<T> = { held: N.NullableKeys<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('NonNullableKeys', () => {
  type Box<T> = { held: N.NonNullableKeys<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('NonNullableProps', () => {
  type Box<T> = { held: N.NonNullableProps<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('NullableProps', () => {
  type Box<T> = { held: N.NullableProps<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('OptionalProps', () => {
  type Box<T> = { held: N.OptionalProps<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('OptionalToNullable', () => {
  type Box<T> = { held: N.OptionalToNullable<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('OmitNullish', () => {
  type Box<T> = { held: N.OmitNullish<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('WithDefaults', () => {
  type Box<T> = { held: N.WithDefaults<T, {}> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('Defaults', () => {
  type Box<T> = { held: N.WithDefaults<{ a?: 1 }, T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('NonNullableDeep', () => {
  type Box<T> = { held: N.NonNullableDeep<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('NullableDeep', () => {
  type Box<T> = { held: N.NullableDeep<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('OptionalDeep', () => {
  type Box<T> = { held: N.OptionalDeep<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('NullToUndefined', () => {
  type Box<T> = { held: N.NullToUndefined<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('UndefinedToNull', () => {
  type Box<T> = { held: N.UndefinedToNull<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('OmitNullishDeep', () => {
  type Box<T> = { held: N.OmitNullishDeep<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('ExclusiveUnion', () => {
  type Box<T> = { held: N.ExclusiveUnion<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('AtLeastOne', () => {
  type Box<T> = { held: N.AtLeastOneNotNull<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('ExactlyOne', () => {
  type Box<T> = { held: N.ExactlyOneNotNull<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('AllOrNone', () => {
  type Box<T> = { held: N.AllOrNoneNotNull<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('InitRequired', () => {
  type Box<T> = { held: N.InitRequired<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('InitOnly', () => {
  type Box<T> = { held: N.InitOnly<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('InitRequiredForNotNull', () => {
  type Box<T> = { held: N.InitRequiredForNotNull<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('AllOptional', () => {
  type Box<T> = { held: N.AllOptional<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('AllNullable', () => {
  type Box<T> = { held: N.AllNullable<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('AtLeastOneOf', () => {
  type Box<T> = { held: N.AtLeastOneOf<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});

test('AtMostOneNotNull', () => {
  type Box<T> = { held: N.AtMostOneNotNull<T> };
  type Boxes<S = Sample> = S extends [infer T] ? [Box<T>] : never;
  expectTypeOf<Lies<Boxes>>().toBeNever();
});
