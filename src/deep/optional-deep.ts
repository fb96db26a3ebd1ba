import type { IfGeneric } from '../core/if-generic.js';
import type { Nullish } from '../core/nullish.js';
import type { Deep } from './deep.js';

/**
 * `T` in which every key, at every depth, may be left out. It may hold an absent value only if `N` names one.
 *
 * No element of an array, tuple, `Map` or `Set` becomes optional. It enters what {@link NonNullableDeep} does.
 *
 * @example
 * ```ts
 * import type { OptionalDeep } from 'nullwise';
 *
 * type Config = { db: { host: string; replicas: { port: number }[] }; started: Date };
 * const overrides: OptionalDeep<Config> = { db: { replicas: [{}] } };
 * ```
 * @group Deep
 */
export type OptionalDeep<T, N extends Nullish = never> = [T] extends [unknown]
  ? Deep<T, never, never, { optional: N }> | IfGeneric<T, T, never>
  : never;
