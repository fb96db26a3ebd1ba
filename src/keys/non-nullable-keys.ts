import type { IsNullable } from '../core/is-nullable.js';
import type { Nullish } from '../core/nullish.js';
import type { IsWideKey } from '../core/type-tools.js';

/**
 * The keys of `T` that never read as one of the absent values named by `N`.
 *
 * Index signatures are left out, since any of their keys may be missing. A union gives the keys that are non-nullable
 * in any of its members.
 *
 * @example
 * ```ts
 * import type { NonNullableKeys } from 'nullwise';
 *
 * type Keys = NonNullableKeys<{ id: number; nick?: string; email: string | null }>; // type: "id"
 * ```
 * @group Keys
 */
export type NonNullableKeys<T, N extends Nullish = Nullish> = T extends unknown
  ? keyof { [K in keyof T as true extends IsNullable<T[K], N> | IsWideKey<K> ? never : K]: 0 } & keyof T
  : never;
