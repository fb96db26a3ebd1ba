/**
 * `null` or `undefined`. In this library's names and docs, "null" means either, and any other value is _present_.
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
