import type { IfGeneric } from '../../generic/if-generic.js';
import type { EveryIndex, HasNoIndex, IsUnion, Primitive } from '../../generic/type-tools.js';
import type { Head, Tail } from '../path.js';

/**
 * What a `T` is intersected with to prove a plain path. It shows in generic code, where `T` is not known yet.
 *
 * @example
 * ```ts
 * import type { Patch } from 'nullwise';
 *
 * type Named = Patch<{ id: number; team?: { name: string | null } }, 'team.name'>; // type: { team: { name: string } }
 * ```
 * @typeParam T - The type of the value.
 * @typeParam P - The path.
 * @group Helper types
 */
export type Patch<T, P> = true extends IsUnion<T> ? PatchForUnion<P> : PatchWithOwnTypes<T, P>;

// It takes its modifiers from `T`, and holds the member's own type for the sake of hovers.
type PatchWithOwnTypes<T, P> = T extends unknown
  ? Head<P> extends infer Key extends keyof T
    ? Tail<P> extends null
      ? { [K in Key]-?: {} & Proof<T[K] & {}> }
      : { [K in Key]-?: Patch<T[K] & {}, Tail<P>> }
    : never
  : never;

// One patch for all the members of a union. An intersection is `readonly` only where both sides are.
type PatchForUnion<P> = P extends null ? {} : { readonly [K in Head<P> & PropertyKey]: PatchForUnion<Tail<P>> };

/**
 * `T` with a value at `Key`. An index signature does not meet the patch, which must then hold the member's whole type.
 */
export type WithValue<T, Key extends keyof T> =
  // `HasNoIndex`, written out since this is the hottest type.
  EveryIndex extends { [K in keyof T]?: 0 }
    ? T & { [K in Key]-?: {} & Proof<T[K] & {}> }
    : T & { [K in Key]-?: {} & BesideIndex<T, K> };

/** `T` with a value at each of the `Keys`. Inferring from a parameter intersects the patches, with no recursion. */
export type WithValues<T, Keys extends keyof T> = (
  Keys extends unknown ? (patch: KeyPatch<T, Keys>) => void : never
) extends (patch: infer All) => void
  ? T & All
  : never;

// It leaves `T` out. Comparing a class that holds a proof of `this` with itself would never end.
type KeyPatch<T, Key extends keyof T> =
  HasNoIndex<T> extends true ? { [K in Key]-?: {} & Proof<T[K] & {}> } : { [K in Key]-?: {} & BesideIndex<T, K> };

type BesideIndex<T, Key extends keyof T> = T extends { [Named in Key]: unknown } ? Proof<T[Key] & {}> : T[Key];

/**
 * What a proved member is intersected with. It shows in generic code, where the member's type is not known yet.
 *
 * It is the member's own present type, which reads best in a hover, or `unknown` where that would do harm.
 *
 * @example
 * ```ts
 * import type { Proof } from 'nullwise';
 *
 * type OfText = Proof<string>; // type: string
 * type OfObjects = Proof<Date | RegExp>; // type: unknown
 * ```
 * @typeParam Present - The member's type, without its absent values.
 * @group Helper types
 */
export type Proof<Present> =
  // Only `any` and `never` have every symbol as a key. A patch of `any` would leave the false branch `never`. A patch
  // of `{}` against a member that is always null makes the compiler drop the object from a union, where `never` would
  // not.
  symbol extends keyof Present
    ? unknown
    : // With one element, the branch would be `Present & Primitive`, to which a generic body can assign nothing.
      [Present, 0] extends [Primitive, 0]
      ? Present
      : // A union of objects, intersected with itself, would pair each member with every other.
        true extends IsUnion<Present>
        ? Voidless<Present>
        : Present;

// Only the member's own type can take `void` out of it.
type Voidless<Present> = [Extract<Present, void>] extends [never]
  ? unknown
  : Exclude<Present, void> | IfGeneric<Present, Present, never>;
