import type { Nullish } from '../core/nullish.js';

/**
 * `T` in which every key may be left out. Pass `N` to let the keys hold `null` or `undefined` too.
 *
 * It is a simple mapped type, so generic code can read and write its members, and infer `T` from it. Like `Partial`, it
 * drops call signatures and adds `undefined` to an index signature; {@link OptionalProps} does neither.
 *
 * @example
 * ```ts
 * import type { AllOptional } from 'nullwise';
 *
 * type User = { id: number; name: string };
 * type Patch = AllOptional<User, null>; // type: { id?: number | null; name?: string | null }
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - What a key may also hold: `null`, `undefined` or both. By default, neither.
 * @group Shapes
 */
export type AllOptional<T, N extends Nullish = never> = { [K in keyof T]?: T[K] | N };
