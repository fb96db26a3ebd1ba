import type { ReadableKey } from '../generic/readable-key.js';
import type { CheckedKey } from '../messages/checked-key.js';
import type { Misuse } from '../messages/misuse.js';

/** The type of a rest parameter that takes one or more keys of `T`. */
export type CheckedKeys<T, Keys extends readonly unknown[]> =
  | (Keys & readonly [KnownOrReadableKey<T & {}>, ...KnownOrReadableKey<T & {}>[]])
  | (Keys extends readonly []
      ? [key: Misuse<'name the keys to check'>]
      : { [I in keyof Keys]: CheckedKey<Exclude<T, void> & {}, Keys[I]> });

type KnownOrReadableKey<T> = keyof T | ReadableKey<T>;
