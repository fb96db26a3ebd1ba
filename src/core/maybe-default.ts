import type { DefaultOf } from './default-of.js';

/**
 * `T` or its default `D`, as a lookup gives when it may find nothing. In C# this is `T?` on an unconstrained type
 * parameter.
 *
 * @example
 * ```ts
 * import type { MaybeDefault } from 'nullwise';
 *
 * type Count = MaybeDefault<number>; // type: number
 * type Name = MaybeDefault<string>; // type: string | undefined
 * type Column = MaybeDefault<string, null>; // type: string | null
 * ```
 * @typeParam T - The type of a value that was found.
 * @typeParam D - The type of the default. By default, {@link DefaultOf} `T`.
 * @group Core
 */
export type MaybeDefault<T, D = DefaultOf<T>> = T | D;
