import type { DefaultOf } from './default-of.js';

/**
 * `T` or its default `D`: C#'s `T?` on an unconstrained type parameter.
 *
 * @example
 * ```ts
 * import type { MaybeDefault } from 'nullwise';
 *
 * type Count = MaybeDefault<number>; // type: number
 * type Name = MaybeDefault<string>; // type: string | undefined
 * type Column = MaybeDefault<string, null>; // type: string | null
 * ```
 * @group Core
 */
export type MaybeDefault<T, D = DefaultOf<T>> = T | D;
