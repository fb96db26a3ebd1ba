import type { KeyHint } from '../core/key-hint.js';
import type { KeysAmong } from '../core/type-tools.js';
import type { LooseVariant, UnnullableKeys } from './left-out.js';
import type { Variant } from './variant.js';

/**
 * `T` in which one of the `Keys`, by default of all its keys, holds a value and the others are absent.
 *
 * A check of one member narrows the others, after destructuring too. An absent key that was declared with no absent
 * value may be left out.
 *
 * @example
 * ```ts
 * import type { ExactlyOneNotNull } from 'nullwise';
 *
 * type Fields = { data: string | null; error: Error | null };
 * type Reply = ExactlyOneNotNull<Fields>; // type: { data: string; error: null } | { data: null; error: Error }
 * ```
 * @typeParam T - The type whose members are tied together.
 * @typeParam Keys - The keys of those members. By default, all.
 * @group Correlated
 */
export type ExactlyOneNotNull<T, Keys extends keyof T | KeyHint<T, Keys> = keyof T> = [T, Keys] extends [
  unknown,
  unknown,
]
  ? ExactlyOne<T, Keys>
  : never;

/** {@link ExactlyOneNotNull} for keys that the compiler cannot yet see to be those of `T`. */
export type ExactlyOne<T, Keys> = T extends unknown ? ExactlyOneCases<T, KeysAmong<T, Keys>> : never;

type ExactlyOneCases<T, Keys extends keyof T, Unnullable = UnnullableKeys<T, Keys>> = [Unnullable] extends [never]
  ? OneOf<T, Keys, Keys>
  : LooseOneOf<T, Keys, Keys, Unnullable>;

type OneOf<T, Key extends keyof T, Keys extends keyof T> = Key extends unknown
  ? Variant<T, Key, Exclude<Keys, Key>>
  : never;

type LooseOneOf<T, Key extends keyof T, Keys extends keyof T, Unnullable> = Key extends unknown
  ? LooseVariant<T, Key, Exclude<Keys, Key>, Unnullable>
  : never;
