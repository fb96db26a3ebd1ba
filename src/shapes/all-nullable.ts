import type { Nullish } from '../core/nullish.js';

/**
 * `T` in which every member may also be `null` or `undefined`.
 *
 * It is a simple mapped type, so generic code can read and write its members, and infer `T` from it. It drops call
 * signatures, which {@link NullableProps} keeps.
 *
 * @example
 * ```ts
 * import type { AllNullable } from 'nullwise';
 *
 * type User = { id: number; name: string };
 * type Row = AllNullable<User, null>; // type: { id: number | null; name: string | null }
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - What to add: `null`, `undefined` or, by default, both.
 * @group Shapes
 */
export type AllNullable<T, N extends Nullish = null | undefined> = { [K in keyof T]: T[K] | N };
