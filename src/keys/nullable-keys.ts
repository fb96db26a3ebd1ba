import type { IsNullable } from '../core/is-nullable.js';
import type { Nullish } from '../core/nullish.js';
import type { Primitive } from '../core/type-tools.js';
import type { Marks } from './marks.js';

/**
 * The keys of `T` that can read as one of the absent values named by `N`. An optional key reads as `undefined`.
 *
 * An index signature counts by its declared value. A union gives the keys that are nullable in any of its members.
 *
 * @example
 * ```ts
 * import type { NullableKeys } from 'nullwise';
 *
 * type User = { id: number; nick?: string; email: string | null };
 * type Keys = NullableKeys<User>; // type: "nick" | "email"
 * type Columns = NullableKeys<User, null>; // type: "email"
 * ```
 * @typeParam T - The type whose keys are read.
 * @typeParam N - The absent values that count. By default, both.
 * @group Keys
 */
export type NullableKeys<T, N extends Nullish = null | undefined> = T extends Primitive
  ? never
  : // Beside an index signature, `keyof` loses the named keys.
    (KeysWhere<T, keyof Marks<T>, N, true> | KeysWhere<T, keyof T, N, true>) & keyof T;

/** Each `Key` of `T` for which {@link IsNullable} gives `Verdict`. */
export type KeysWhere<T, Key, N extends Nullish, Verdict> = Key extends keyof T
  ? IsNullable<T[Key], N> extends Verdict
    ? Key
    : never
  : never;
