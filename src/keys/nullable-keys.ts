import type { IsNullable } from '../core/is-nullable.js';
import type { Nullish } from '../core/nullish.js';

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
 * @group Keys
 */
export type NullableKeys<T, N extends Nullish = Nullish> = T extends unknown
  ? keyof { [K in keyof T as IsNullable<T[K], N> extends true ? K : never]: 0 } & keyof T
  : never;
