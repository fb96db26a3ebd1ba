// The compiler takes on trust what `IfGeneric` and `Bounded` tell a generic body. Here each claim meets concrete types.
import { expectTypeOf } from 'expect-type';
import type * as N from 'nullwise';
import { test } from 'vitest';
import type { Book, Sku } from '../fixtures.js';

declare class Account {
  private secret;
  id: string | null;
  close(): void;
}

interface Samples {
  literal: { id?: string | null; readonly tag: string | null; ok: boolean };
  interface: Book;
  union: { id: 1 | null; a?: 1 } | { id?: 2; b: null } | null;
  record: Record<string, number | null>;
  mixed: { [key: string]: string | null | undefined; id?: string };
  class: Account;
  callable: { (): void; id?: string | null };
  array: (Book | null)[];
  frozen: readonly (string | undefined)[];
  tuple: [id: string | null, count?: number, ...rest: (boolean | null)[]];
  map: Map<string, { id: null | 1 }>;
  promise: Promise<{ id?: 1 } | null>;
  date: Date | null;
  primitive: Sku | 0 | undefined;
  unknown: unknown;
  empty: {};
}

type Sample = keyof Samples;
type Tuples = Pick<Samples, 'array' | 'frozen' | 'tuple'>;
type Texts = { wide: string; literals: 'a' | ' ' | ''; branded: Sku; pattern: `a${string}` };
type Data = Pick<Samples, 'literal' | 'interface' | 'record' | 'mixed'>;
type Objects = Pick<Samples, 'literal' | 'interface' | 'mixed' | 'class' | 'callable'>;

/** The samples for which a `From` is no `To`. */
type Misfits<From, To> = { [S in keyof From & keyof To]: [From[S]] extends [To[S]] ? never : S }[keyof From & keyof To];

test('the check finds a misfit', () => {
  expectTypeOf<Misfits<{ a: 1 | null; b: 1 }, { a: 1; b: 1 }>>().toEqualTypeOf<'a'>();
});

test('a narrowed T is a T', () => {
  expectTypeOf<Misfits<{ [S in keyof Samples]: N.NonNullableProps<Samples[S]> }, Samples>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Samples]: N.NonNullableDeep<Samples[S]> }, Samples>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Samples]: N.NonNullableDeep<Samples[S], null> }, Samples>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Samples]: N.InitRequired<Samples[S]> }, Samples>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Samples]: N.ExclusiveUnion<Samples[S]> }, Samples>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Samples]: N.Guarded<Samples[S], []> }, Samples>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Samples]: N.Guarded<Samples[S], ['*']> }, Samples>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Samples]: N.OneSided<Samples[S], ['id']> }, Samples>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Tuples]: N.NonNullableTuple<Tuples[S]> }, Tuples>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Objects]: N.NonNullableProps<Objects[S], 'id'> }, Objects>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Objects]: N.InitRequired<Objects[S], 'id'> }, Objects>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Objects]: N.AtLeastOneNotNull<Objects[S], 'id'> }, Objects>>().toBeNever();
  expectTypeOf<
    Misfits<{ [S in keyof Objects]: N.Correlated<Objects[S], ['id'], 'at least one'> }, Objects>
  >().toBeNever();
  expectTypeOf<
    Misfits<{ [S in keyof Objects]: N.Correlated<Objects[S], ['id'], 'exactly one'> }, Objects>
  >().toBeNever();
  expectTypeOf<
    Misfits<{ [S in keyof Objects]: N.Correlated<Objects[S], ['id'], 'all or none'> }, Objects>
  >().toBeNever();
  expectTypeOf<
    Misfits<{ [S in keyof Objects]: N.Correlated<Objects[S], ['id'], 'at most one'> }, Objects>
  >().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Texts]: N.NotBlank<Texts[S], 'empty'> }, Texts>>().toBeNever();
  expectTypeOf<Misfits<{ [S in keyof Texts]: N.NotBlank<Texts[S], 'white space'> }, Texts>>().toBeNever();
});

test('a T is a widened T', () => {
  expectTypeOf<Misfits<Samples, { [S in keyof Samples]: N.NullableProps<Samples[S]> }>>().toBeNever();
  expectTypeOf<Misfits<Samples, { [S in keyof Samples]: N.OptionalProps<Samples[S]> }>>().toBeNever();
  expectTypeOf<Misfits<Samples, { [S in keyof Samples]: N.NullableDeep<Samples[S]> }>>().toBeNever();
  expectTypeOf<Misfits<Samples, { [S in keyof Samples]: N.OptionalDeep<Samples[S]> }>>().toBeNever();
  expectTypeOf<Misfits<Samples, { [S in keyof Samples]: N.InitOnly<Samples[S]> }>>().toBeNever();
  expectTypeOf<Misfits<Samples, { [S in keyof Samples]: N.InitRequiredForNotNull<Samples[S]> }>>().toBeNever();
  expectTypeOf<Misfits<Tuples, { [S in keyof Tuples]: N.NullableTuple<Tuples[S]> }>>().toBeNever();
  expectTypeOf<Misfits<Objects, { [S in keyof Objects]: N.NullableProps<Objects[S], 'id'> }>>().toBeNever();
  expectTypeOf<Misfits<Objects, { [S in keyof Objects]: N.OptionalProps<Objects[S], 'id'> }>>().toBeNever();
  expectTypeOf<Misfits<Objects, { [S in keyof Objects]: N.InitOnly<Objects[S], 'id'> }>>().toBeNever();
});

test('a T is an AllOptional<T> and an AllNullable<T>', () => {
  type Known = Omit<Samples, 'unknown'>;
  expectTypeOf<Misfits<Known, { [S in keyof Known]: N.AllOptional<Known[S], null> }>>().toBeNever();
  expectTypeOf<Misfits<Known, { [S in keyof Known]: N.AllNullable<Known[S]> }>>().toBeNever();
});

test('what generic code may pass for an optional type is one', () => {
  type Partials = { [S in keyof Data]: Partial<Data[S]> };
  type Named = Omit<Partials, 'record'>;
  type Empties = Record<keyof Data, {}>;
  type Shallow = { [S in keyof Data]: N.OptionalProps<Data[S]> };
  type Deep = { [S in keyof Data]: N.OptionalDeep<Data[S]> };
  expectTypeOf<Misfits<Named, Shallow> | Misfits<Named, Deep>>().toBeNever();
  expectTypeOf<Misfits<Empties, Shallow> | Misfits<Empties, Deep>>().toBeNever();
  expectTypeOf<Misfits<Shallow, Partials>>().toBeNever();
  expectTypeOf<Omit<Book, 'id'>>().toExtend<N.OptionalProps<Book, 'id'>>();
});

test('the cases that generic code sees are among those that may leave out a key', () => {
  type Pair = { a: 1; b: 2 | null };
  expectTypeOf<N.Correlated<Pair, ['a', 'b'], 'exactly one'>>().toExtend<N.ExactlyOneNotNull<Pair>>();
  expectTypeOf<N.Correlated<Pair, ['a', 'b'], 'at most one'>>().toExtend<N.AtMostOneNotNull<Pair>>();
  expectTypeOf<N.Correlated<Pair, ['a', 'b'], 'all or none'>>().toExtend<N.AllOrNoneNotNull<Pair>>();
  expectTypeOf<N.Correlated<Pair, ['a', 'b'], 'at least one'>>().toExtend<N.AtLeastOneOf<Pair>>();
});

test('a cleaned Partial<T> is one', () => {
  type Partials = { [S in keyof Data]: Partial<Data[S]> };
  expectTypeOf<Misfits<{ [S in keyof Data]: N.OmitNullish<Partials[S], undefined> }, Partials>>().toBeNever();
});

test('what a guard gives is what its paths prove', () => {
  type Proved = { [S in Sample]: N.Proved<Samples[S], ['id']> };
  expectTypeOf<Misfits<{ [S in Sample]: N.Guarded<Samples[S], ['id']> }, Proved>>().toBeNever();
  expectTypeOf<Misfits<{ [S in Sample]: N.OneSided<Samples[S], ['id']> }, Proved>>().toBeNever();
});

test('a flag that proves members leaves a T', () => {
  expectTypeOf<N.MemberNotNullWhen<Samples['literal'], 'ok', true, 'id'>>().toExtend<Samples['literal']>();
});

test('the members that omitNullish leaves can be read', () => {
  expectTypeOf<N.OmitNullish<Samples['literal']>>().toExtend<{ id?: string; tag?: string; ok?: boolean }>();
});

test('some members of a T, with a T for defaults, make a T', () => {
  type Options = { host: string; port?: number; proxy: string | null };
  expectTypeOf<N.WithDefaults<Partial<Options> | undefined, Options>>().toExtend<Options>();
});
