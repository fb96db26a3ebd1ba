import type { IfGeneric } from '../core/if-generic.js';
import type { Nullish } from '../core/nullish.js';
import type { Deep } from './deep.js';

/**
 * `T` in which every member, at every depth, may be one of the absent values named by `N`.
 *
 * `T` itself does not become nullable. It enters what {@link NonNullableDeep} does.
 *
 * @example
 * ```ts
 * import type { NullableDeep } from 'nullwise';
 *
 * type Draft = NullableDeep<{ author: { name: string } }, null>; // type: { author: { name: string | null } | null }
 * ```
 * @group Deep
 */
export type NullableDeep<T, N extends Nullish = Nullish> = [T] extends [unknown]
  ? Deep<T, never, never, N> | IfGeneric<T, T, never>
  : never;
