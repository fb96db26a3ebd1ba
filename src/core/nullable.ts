import type { Nullish } from './nullish.js';

/**
 * `T`, or the absent values named by `N`.
 *
 * @example
 * ```ts
 * import type { Nullable } from 'nullwise';
 *
 * type Name = Nullable<string>; // type: string | null | undefined
 * type Column = Nullable<string, null>; // type: string | null
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - The absent values to add. By default, both.
 * @group Core
 */
export type Nullable<T, N extends Nullish = null | undefined> = T | N;
