import type { Nullish } from './nullish.js';

/**
 * A `T` that may also be `null` or `undefined`.
 *
 * @example
 * ```ts
 * import type { Nullable } from 'nullwise';
 *
 * type Name = Nullable<string>; // type: string | null | undefined
 * type Column = Nullable<string, null>; // type: string | null
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - What to add: `null`, `undefined` or, by default, both.
 * @group Core
 */
export type Nullable<T, N extends Nullish = null | undefined> = T | N;
