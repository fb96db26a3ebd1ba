import type { Present } from '../present.js';
import type { ProveEachMember } from './prove-each-member.js';

/**
 * A `T` that has passed a check of a list of paths. Use it for the result of a function that takes a key or paths from
 * its caller.
 *
 * The compiler must know which path it is. One typed `'a' | 'b'` or `string` narrows no member.
 *
 * @example
 * ```ts
 * import type { Proved } from 'nullwise';
 *
 * type Scored = Proved<[string | null, number | null] | null, [0, 1]>; // type: [string, number]
 * ```
 * @typeParam T - The type of the value.
 * @typeParam Paths - The list of paths that were checked.
 * @group Helper types
 */
export type Proved<T, Paths extends readonly unknown[]> =
  // The spread makes a `readonly` list the same as a mutable one. `Required` makes the compiler compare proofs of
  // unlike paths by what they hold: without it, TypeScript 5.4 can refuse them, or crash.
  (Paths extends readonly [] ? Required<Paths> : ProveEachMember<T, [...Paths], T>) extends unknown
    ? Paths extends readonly []
      ? Present<T, Paths>
      : ProveEachMember<T, [...Paths], T>
    : never;
