import type { Nullish } from '../core/nullish.js';
import type { KeysWhere } from './nullable-keys.js';
import type { ZeroedKeys } from './zeroed-keys.js';

/**
 * The keys of `T` whose value is never `null` or `undefined`.
 *
 * Index signatures are left out, since any of their keys may be missing. A union gives the keys that are non-nullable
 * in any of its types.
 *
 * @example
 * ```ts
 * import type { NonNullableKeys } from 'nullwise';
 *
 * type User = { id: number; nick?: string; email: string | null };
 * type Keys = NonNullableKeys<User>; // type: "id"
 * ```
 * @typeParam T - The type whose keys are read.
 * @typeParam N - What counts as null: `null`, `undefined` or, by default, both.
 * @group Keys
 */
export type NonNullableKeys<T, N extends Nullish = null | undefined> = T extends unknown
  ? KeysWhere<T, keyof ZeroedKeys<T>, N, false> & keyof T
  : never;
