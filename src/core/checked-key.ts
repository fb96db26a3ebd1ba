import type { IfHidden } from './hidden-key.js';
import type { Suggestions } from './near-keys.js';
import type { IsWideKey } from './type-tools.js';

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
 * @group Helper types
 */
export type CheckedKey<T, Key> =
  // The tuple keeps this alias's name out of errors, which then list the keys.
  [(Key & keyof T) | Instead<T, Key>][0];

type Instead<T, Key> = Key extends keyof T
  ? Key
  : IsWideKey<Key> extends true
    ? keyof T
    : IfHidden<T, Key, Suggestions<keyof T, Key>>;
