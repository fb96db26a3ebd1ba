import type { Nullish } from './nullish.js';

/**
 * `T` without `null` and `undefined`.
 *
 * Like `NonNullable`, it is an intersection, so generic code can both make one and use it as a `T`. It leaves `any` as
 * `any`, and `void` as `void & {}`.
 *
 * @example
 * ```ts
 * import type { NotNull } from 'nullwise';
 *
 * type Name = NotNull<string | null | undefined>; // type: string
 * type Column = NotNull<string | null | undefined, undefined>; // type: string | null
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - What to remove: `null`, `undefined` or, by default, both.
 * @group Core
 */
export type NotNull<T, N extends Nullish = null | undefined> = T & ({} | Exclude<Nullish, N>);

/**
 * What `NotNull` intersects with. Written `T[K] & Kept<N>`, a member shows in hovers as its plain type, under no alias.
 */
export type Kept<N> = [Nullish] extends [N] ? {} : {} | Exclude<Nullish, N>;
