import type { Nullish } from '../core/nullish.js';

/**
 * `T` in which every key may hold the absent values named by `N`.
 *
 * It is one mapped type, so generic code can read, write and infer through it. It drops call signatures, which
 * {@link NullableProps} keeps.
 *
 * @example
 * ```ts
 * import type { AllNullable } from 'nullwise';
 *
 * type Row = AllNullable<{ id: number; name: string }, null>; // type: { id: number | null; name: string | null }
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - The absent values to add. By default, both.
 * @group Shapes
 */
export type AllNullable<T, N extends Nullish = null | undefined> = { [K in keyof T]: T[K] | N };
