import type { ZeroedKeys } from './zeroed-keys.js';

/**
 * The keys of `T` that have no `?`, even if their value can be `undefined`.
 *
 * Index signatures are left out. A union gives the keys that any of its types requires.
 *
 * @example
 * ```ts
 * import type { RequiredKeys } from 'nullwise';
 *
 * type User = { id: number; nick?: string; email: string | undefined };
 * type Keys = RequiredKeys<User>; // type: "id" | "email"
 * ```
 * @typeParam T - The type whose keys are read.
 * @group Keys
 */
export type RequiredKeys<T> = T extends unknown
  ? KeysNeverMissing<ZeroedKeys<T>, keyof ZeroedKeys<T>> & keyof T
  : never;

type KeysNeverMissing<Zeroed, Key extends keyof Zeroed> = Key extends unknown
  ? Zeroed[Key] extends 0
    ? Key
    : never
  : never;
