import type { Nullish } from '../core/nullish.js';
import type { Marks } from './marks.js';
import type { KeysWhere } from './nullable-keys.js';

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
 * @typeParam T - The type whose keys are read.
 * @typeParam N - The absent values that count. By default, both.
 * @group Keys
 */
export type NonNullableKeys<T, N extends Nullish = null | undefined> = T extends unknown
  ? KeysWhere<T, keyof Marks<T>, N, false> & keyof T
  : never;
