import type { Nullish } from '../core/nullish.js';

/**
 * `T` in which every key may be left out, and may hold the absent values named by `N`.
 *
 * It is one mapped type, so generic code can read, write and infer through it as it does through `Partial`. Like
 * `Partial`, it drops call signatures and adds `undefined` to an index signature; {@link OptionalProps} does neither.
 *
 * @example
 * ```ts
 * import type { AllOptional } from 'nullwise';
 *
 * type Patch = AllOptional<{ id: number; name: string }, null>; // type: { id?: number | null; name?: string | null }
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - The absent values that a key may hold. By default, none.
 * @group Shapes
 */
export type AllOptional<T, N extends Nullish = never> = { [K in keyof T]?: T[K] | N };
