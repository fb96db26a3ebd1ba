import type { Bounded, IfGeneric } from '../core/if-generic.js';
import type { Nullish } from '../core/nullish.js';
import type { Tested } from '../core/tested.js';
import type { HasNoIndex, IsAny, IsUnion, Within } from '../core/type-tools.js';
import type { RequiredKeys } from '../keys/required-keys.js';
import type { Exact } from '../paths/path.js';
import type { AllOrNone } from './all-or-none-not-null.js';
import type { AtLeastOne } from './at-least-one-not-null.js';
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
 * @group Helper types
 */
export type Correlated<
  T,
  Keys extends readonly unknown[],
  Rule extends 'at least one' | 'exactly one' | 'all or none',
> = [T, Keys] extends [unknown, unknown]
  ? Each<T, Keys, Rule> & IfGeneric<T, AreExact<Keys> extends true ? Cases<T, Keys[number], Rule> : {}, unknown>
  : never;

type Each<T, Keys extends readonly unknown[], Rule> = T extends Nullish | void
  ? never
  : Bounded<T | Keys, T, Narrowed<T, Keys, Rule>>;

type Narrowed<T, Keys extends readonly unknown[], Rule> =
  IsAny<T> extends true
    ? // A guard of `Object` leaves `any` alone in both branches.
      // eslint-disable-next-line @typescript-eslint/no-wrapper-object-types
      Extract<Object, T>
    : [AreExact<Keys>, IsUnion<Keys>] extends [true, never]
      ? OneSided<T, Within<Cases<Listed<T, Keys[number]>, Keys[number], Rule>, T>>
      : T & {} & Tested<T>;

type Cases<T, Key, Rule> = Rule extends 'at least one'
  ? AtLeastOne<T, Key>
  : Rule extends 'exactly one'
    ? ExactlyOne<T, Key>
    : AllOrNone<T, Key>;

// A type that already fits can still fail the check if a member is `any`, so the mark keeps it in the false branch.
type OneSided<T, Narrower> = T[] extends Narrower[] ? Narrower & Tested<T> : Narrower;

// A key of an index signature may be missing, whatever its type says.
type Listed<T, Key> = HasNoIndex<T> extends true ? T : T & { [K in Exclude<Key, RequiredKeys<T>> & keyof T]?: T[K] };

type AreExact<Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? null extends Exact<Key>
    ? false
    : AreExact<Rest>
  : Keys extends readonly []
    ? true
    : false;
