import type { CheckedKey } from '../core/checked-key.js';
import type { Misuse } from '../core/misuse.js';
import type { ReadableKey } from '../core/readable-key.js';

/** The type of a rest parameter that takes one or more keys of `T`. */
export type CheckedKeys<T, Keys extends readonly unknown[]> =
  | (Keys & readonly [KeyOf<T & {}>, ...KeyOf<T & {}>[]])
  | (Keys extends readonly []
      ? [key: Misuse<'name the keys to check'>]
      : { [I in keyof Keys]: CheckedKey<Exclude<T, void> & {}, Keys[I]> });

type KeyOf<T> = keyof T | ReadableKey<T>;
