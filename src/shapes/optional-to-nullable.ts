import type { Nullish } from '../core/nullish.js';
import type { OptionalKeys } from '../keys/optional-keys.js';
import type { WithSignatures } from './with-narrower-members.js';

/**
 * `T` in which every key must be written, and those that were optional may be `null` or `undefined`.
 *
 * If `T` is a class with an optional key, the result has none of its private members.
 *
 * @example
 * ```ts
 * import type { OptionalToNullable } from 'nullwise';
 *
 * type User = { id: number; nick?: string };
 * type Row = OptionalToNullable<User, null>; // type: { id: number; nick: string | null }
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - What to write in place of a missing key: `null`, `undefined` or, by default, either.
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
  : // A telltale, without which one `N` would pass for another.
    { [K in keyof Full]: K extends Key ? Full[K] | N : Full[K] } & { readonly [Symbol.species]: N };
