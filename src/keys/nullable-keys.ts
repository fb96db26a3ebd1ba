import type { IsNullable } from '../core/is-nullable.js';
import type { Nullish } from '../core/nullish.js';
import type { Primitive } from '../generic/type-tools.js';
import type { ZeroedKeys } from './zeroed-keys.js';

/**
 * The keys of `T` whose value can be `null` or `undefined`. An optional key counts, since reading it can give
 * `undefined`.
 *
 * An index signature counts if its value is declared nullable. A union gives the keys that are nullable in any of its
 * types.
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
 * @typeParam N - What counts as null: `null`, `undefined` or, by default, both.
 * @group Keys
 */
export type NullableKeys<T, N extends Nullish = null | undefined> = T extends Primitive
  ? never
  : // Beside an index signature, `keyof` loses the named keys.
    (KeysWhere<T, keyof ZeroedKeys<T>, N, true> | KeysWhere<T, keyof T, N, true>) & keyof T;

/** Each `Key` of `T` for which {@link IsNullable} gives `Verdict`. */
export type KeysWhere<T, Key, N extends Nullish, Verdict> = Key extends keyof T
  ? IsNullable<T[Key], N> extends Verdict
    ? Key
    : never
  : never;
