import type { Variant } from './variant.js';

/**
 * `T` in which the `Keys`, by default all its keys, either all hold values or are all absent, as after a left join.
 *
 * A check of one member narrows the others.
 *
 * @example
 * ```ts
 * import type { AllOrNoneNotNull } from 'nullwise';
 *
 * type Fields = { lat: number | null; lon: number | null };
 * type Place = AllOrNoneNotNull<Fields>; // type: { lat: number; lon: number } | { lat: null; lon: null }
 * ```
 * @group Correlated
 */
export type AllOrNoneNotNull<T, Keys extends keyof T = keyof T> = [T, Keys] extends [unknown, unknown]
  ? EachCase<T, Keys>
  : never;

type EachCase<T, Keys extends keyof T> = T extends unknown ? Variant<T, Keys, never> | Variant<T, never, Keys> : never;
