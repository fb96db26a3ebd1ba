import type { Nullish } from '../core/nullish.js';
import type { TestedMark } from '../core/tested.js';
import type { GenericOr } from '../generic/if-generic.js';
import type { HasNoIndex, IsAny, IsUnion, Within } from '../generic/type-tools.js';
import type { RequiredKeys } from '../keys/required-keys.js';
import type { Exact } from '../paths/path.js';
import type { AllOrNone } from './all-or-none-not-null.js';
import type { AtLeastOne } from './at-least-one-not-null.js';
import type { AtMostOne } from './at-most-one-not-null.js';
import type { CasePatches } from './case-patches.js';
import type { ExactlyOne } from './exactly-one-not-null.js';

/**
 * What the guard of a correlated type narrows a `T` to. It shows in generic code, where `T` is not known yet.
 *
 * A key that is one of several, such as `'a' | 'b'` or `string`, proves only that the value itself is present.
 *
 * @example
 * ```ts
 * import type { Correlated } from 'nullwise';
 *
 * type Pair = { a: 1 | null; b: 2 | null };
 * type Either = Correlated<Pair, ['a', 'b'], 'exactly one'>; // type: { a: 1; b: null } | { a: null; b: 2 }
 * ```
 * @typeParam T - The type of the value.
 * @typeParam Keys - The list of keys that the guard was given.
 * @typeParam Rule - What the guard checks.
 * @group Helper types
 */
export type Correlated<
  T,
  Keys extends readonly unknown[],
  Rule extends 'at least one' | 'at most one' | 'exactly one' | 'all or none',
> = T | Keys extends unknown ? Splitter<T, Keys, Rule>[GenericOr<T | Keys, 'cases'>] : never;

// A barrier before the rules.
interface Splitter<in out T, in out Keys extends readonly unknown[], in out Rule> {
  cases: WithoutAbsent<T, Rule> & (AreExactKeys<Keys> extends true ? CasesOf<T, Keys[number], Rule> : {});
  [decided: number]: EachCorrelated<T, Keys, Rule, T & {}>;
}

// The cases rule out the null in the constraint of a generic `T`. `Exclude` or `& {}` would make the compiler give up on
// a `T` that has passed other checks.
type WithoutAbsent<T, Gate> = [Gate, (T | null)[]] extends [unknown, (infer Value | null | void)[]] ? Value : never;

type EachCorrelated<T, Keys extends readonly unknown[], Rule, Whole> = T extends Nullish | void
  ? never
  : CorrelatedMember<T, Keys, Rule, Whole>;

type CorrelatedMember<T, Keys extends readonly unknown[], Rule, Whole> =
  IsAny<T> extends true
    ? // A guard of `Object` leaves `any` alone in both branches.
      // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
      Extract<Object, T>
    : [AreExactKeys<Keys>, IsUnion<Keys>] extends [true, never]
      ? MarkedIfUnchanged<T, SplitInCases<T, Keys[number], Rule, Whole>>
      : T & {} & TestedMark<T>;

// Each guard in a row multiplies the members of a union, so those get a patch, which is the same for all of them.
type SplitInCases<T, Key, Rule, Whole> = [Whole] extends [T]
  ? Within<CasesOf<MaybeMissing<T, Key>, Key, Rule>, T>
  : [HasNoIndex<T>, Key] extends [true, keyof T]
    ? T & CasePatches<Key & PropertyKey, Rule>
    : Within<CasesOf<MaybeMissing<T, Key>, Key, Rule>, T>;

type CasesOf<T, Key, Rule> = Rule extends 'at least one'
  ? AtLeastOne<T, Key>
  : Rule extends 'at most one'
    ? AtMostOne<T, Key>
    : Rule extends 'exactly one'
      ? ExactlyOne<T, Key>
      : AllOrNone<T, Key>;

// A type that already fits can still fail the check if a member is `any`, so the mark keeps it in the false branch.
type MarkedIfUnchanged<T, Narrower> = T[] extends Narrower[] ? Narrower & TestedMark<T> : Narrower;

// A key of an index signature may be missing, whatever its type says.
type MaybeMissing<T, Key> =
  HasNoIndex<T> extends true ? T : T & { [K in Exclude<Key, RequiredKeys<T>> & keyof T]?: T[K] };

type AreExactKeys<Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? null extends Exact<Key>
    ? false
    : AreExactKeys<Rest>
  : Keys extends readonly []
    ? true
    : false;
