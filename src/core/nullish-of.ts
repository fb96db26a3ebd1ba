import type { Nullish } from './nullish.js';

/**
 * Which of `null` and `undefined` a `T` can be.
 *
 * @example
 * ```ts
 * import type { NullishOf } from 'nullwise';
 *
 * type OfColumn = NullishOf<string | null>; // type: null
 * type OfText = NullishOf<string>; // type: never
 * type OfUnknown = NullishOf<unknown>; // type: null | undefined
 * ```
 * @typeParam T - The type to ask about.
 * @typeParam N - What counts as null: `null`, `undefined` or, by default, both.
 * @group Core
 */
export type NullishOf<T, N extends Nullish = null | undefined> = T extends unknown ? Holds<T, N> : never;

type Holds<T, N> = N extends T ? N : never;
