/**
 * The two absent values, `null` and `undefined`.
 *
 * @example
 * ```ts
 * import type { Nullish } from 'nullwise';
 *
 * const absent: Nullish[] = [null, undefined];
 * type Either = Nullish; // type: null | undefined
 * ```
 * @group Core
 */
export type Nullish = null | undefined;
