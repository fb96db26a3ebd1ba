import type { Nullish } from './nullish.js';

/**
 * `true` if a `T` can be `null` or `undefined`, and otherwise `false`. The answer is never `boolean`.
 *
 * @example
 * ```ts
 * import type { IsNullable } from 'nullwise';
 *
 * type Optional = IsNullable<string | undefined>; // type: true
 * type Falsy = IsNullable<0 | '' | false>; // type: false
 * type OnlyNull = IsNullable<string | undefined, null>; // type: false
 * ```
 * @typeParam T - The type to ask about.
 * @typeParam N - What counts as null: `null`, `undefined` or, by default, both.
 * @group Core
 */
export type IsNullable<T, N extends Nullish = null | undefined> =
  // With `T` on the right of `extends`, the compiler knows that another `T` may give another verdict. An array test
  // decides `T | null` even while `T` is generic.
  {} extends { [K in N extends unknown ? (N[] extends T[] ? 'absent' : never) : never]: 0 } ? false : true;
