import type { IsWideKey } from '../generic/type-tools.js';
import type { Suggestions } from './near-keys.js';
import type { IfHidden } from './private-keys.js';

/**
 * The type of a parameter that takes one key of `T`: `Key` if `T` has it, and otherwise the keys that were likely
 * meant.
 *
 * @example
 * ```ts
 * import type { CheckedKey } from 'nullwise';
 *
 * type Meant = CheckedKey<{ id: number; email: string }, 'emial'>; // type: "email"
 * ```
 * @typeParam T - The type that should have the key.
 * @typeParam Key - The key, as the caller wrote it.
 * @group Helper types
 */
export type CheckedKey<T, Key> =
  // A name hider, so that an error lists the keys.
  [(Key & keyof T) | LikelyKeys<T, Key>][0];

type LikelyKeys<T, Key> = Key extends keyof T
  ? Key
  : IsWideKey<Key> extends true
    ? keyof T
    : IfHidden<T, Key, Suggestions<keyof T, Key>>;
