import type { GenericOr } from '../generic/if-generic.js';
import type { IsUnion } from '../generic/type-tools.js';
import type { Allowed } from './check/allowed.js';
import type { Proved } from './prove/proved.js';

/**
 * `T` in which no step of a {@link Path} is `null` or `undefined`. A union of paths means all of them.
 *
 * If only some types in a union have the key, the result keeps only those. A path typed `string` changes no member. For
 * a key that your caller gives you, use {@link Proved}.
 *
 * @example
 * ```ts
 * import type { NonNullableAt } from 'nullwise';
 *
 * type User = { team?: { name: string | null; size: number | null } };
 * type Team = NonNullableAt<User, 'team.name'>['team'];
 * type Name = Team['name']; // type: string
 * type Size = Team['size']; // type: number | null
 * ```
 * @typeParam T - The type to change.
 * @typeParam P - A path, or a union of paths. `never` changes nothing.
 * @group Paths
 */
export type NonNullableAt<T, P extends keyof Allowed<T, P> | readonly (keyof Allowed<T, P>)[]> = [P] extends [unknown]
  ? {
      // A generic key counts as one path, so that a filter by that key gives this type.
      generic: Proved<T, [P]>;
      [decided: number]: [P] extends [never] ? T : Proved<T, [IsUnion<P>] extends [never] ? [P] : TupleOf<P>>;
    }[GenericOr<P>]
  : never;

// A union has no first member to take, but overloads have a last one to infer.
type TupleOf<Union, Done extends unknown[] = []> = [Union] extends [never]
  ? Done
  : (Union extends unknown ? (overload: () => [Union]) => void : never) extends (overloads: infer All) => void
    ? All extends () => [infer Last]
      ? TupleOf<Without<Union, Last>, [Last, ...Done]>
      : never
    : never;

// `Exclude` would let `string` take `'a'` with it.
type Without<Union, Member> = Union extends unknown ? ([Union, Member] extends [Member, Union] ? never : Union) : never;
