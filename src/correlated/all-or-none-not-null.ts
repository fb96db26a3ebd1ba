import type { KeyHint } from '../core/key-hint.js';
import type { KeysAmong } from '../core/type-tools.js';
import type { NoneOf } from './left-out.js';
import type { Variant } from './variant.js';

/**
 * `T` in which the `Keys`, by default all its keys, either all hold values or are all absent, as after a left join.
 *
 * A check of one member narrows the others. An absent key that was declared with no absent value may be left out.
 *
 * @example
 * ```ts
 * import type { AllOrNoneNotNull } from 'nullwise';
 *
 * type Fields = { lat: number | null; lon: number | null };
 * type Place = AllOrNoneNotNull<Fields>; // type: { lat: number; lon: number } | { lat: null; lon: null }
 * ```
 * @typeParam T - The type whose members are tied together.
 * @typeParam Keys - The keys of those members. By default, all.
 * @group Correlated
 */
export type AllOrNoneNotNull<T, Keys extends keyof T | KeyHint<T, Keys> = keyof T> = [T, Keys] extends [
  unknown,
  unknown,
]
  ? AllOrNone<T, Keys>
  : never;

/** {@link AllOrNoneNotNull} for keys that the compiler cannot yet see to be those of `T`. */
export type AllOrNone<T, Keys> = T extends unknown ? AllOrNoneCases<T, KeysAmong<T, Keys>> : never;

type AllOrNoneCases<T, Keys extends keyof T> = Variant<T, Keys, never> | NoneOf<T, Keys>;
