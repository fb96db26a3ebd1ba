/**
 * The two absent values, `null` and `undefined`.
 *
 * @example
 * ```ts
 * import type { Nullish } from 'nullwise';
 *
 * type Name = string | Nullish; // type: string | null | undefined
 * ```
 * @group Core
 */
export type Nullish = null | undefined;
