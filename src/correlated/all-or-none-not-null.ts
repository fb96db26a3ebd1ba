import type { KeyHint } from '../core/key-hint.js';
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
export type AllOrNoneNotNull<T, Keys extends keyof T | KeyHint<T, Keys> = keyof T> = [T, Keys] extends [
  unknown,
  unknown,
]
  ? AllOrNone<T, Keys>
  : never;

/** {@link AllOrNoneNotNull} for keys that the compiler cannot yet see to be those of `T`. */
export type AllOrNone<T, Keys> = T extends unknown
  ? Variant<T, Keys & keyof T, never> | Variant<T, never, Keys & keyof T>
  : never;
