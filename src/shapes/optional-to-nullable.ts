import type { Nullish } from '../core/nullish.js';
import type { OptionalKeys } from '../keys/optional-keys.js';
import type { WithSignatures } from './refine.js';

/**
 * `T` in which every key must be written, and those that were optional may hold the absent values named by `N`.
 *
 * The result is not an instance of a class with private members, unless `T` has no optional key.
 *
 * @example
 * ```ts
 * import type { OptionalToNullable } from 'nullwise';
 *
 * type Row = OptionalToNullable<{ id: number; nick?: string }, null>; // type: { id: number; nick: string | null }
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - The absent values that stand in for a missing key. By default, both.
 * @group Shapes
 */
export type OptionalToNullable<T, N extends Nullish = null | undefined> = T extends object
  ? [OptionalKeys<T>] extends [never]
    ? T
    : WithSignatures<T, WidenedAt<Required<T>, OptionalKeys<T>, N>>
  : T;

// A mapped type with `-?` would take `undefined` out again, so the keys are made required first.
type WidenedAt<Full, Key, N> = Full extends unknown
  ? { [K in keyof Full]: K extends Key ? Full[K] | N : Full[K] }
  : never;
