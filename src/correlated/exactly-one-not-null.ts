import type { KeyHint } from '../core/key-hint.js';
import type { Variant } from './variant.js';

/**
 * `T` in which one of the `Keys`, by default of all its keys, holds a value and the others are absent.
 *
 * A check of one member narrows the others, after destructuring too.
 *
 * @example
 * ```ts
 * import type { ExactlyOneNotNull } from 'nullwise';
 *
 * type Fields = { data: string | null; error: Error | null };
 * type Reply = ExactlyOneNotNull<Fields>; // type: { data: string; error: null } | { data: null; error: Error }
 * ```
 * @group Correlated
 */
export type ExactlyOneNotNull<T, Keys extends keyof T | KeyHint<T, Keys> = keyof T> = [T, Keys] extends [
  unknown,
  unknown,
]
  ? ExactlyOne<T, Keys>
  : never;

/** {@link ExactlyOneNotNull} for keys that the compiler cannot yet see to be those of `T`. */
export type ExactlyOne<T, Keys> = T extends unknown ? OneOf<T, Keys & keyof T, Keys & keyof T> : never;

type OneOf<T, Key extends keyof T, Keys extends keyof T> = Key extends unknown
  ? Variant<T, Key, Exclude<Keys, Key>>
  : never;
