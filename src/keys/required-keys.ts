import type { Marks } from './marks.js';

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
export type RequiredKeys<T> = T extends unknown ? Unmarked<Marks<T>, keyof Marks<T>> & keyof T : never;

type Unmarked<Marked, Key extends keyof Marked> = Key extends unknown ? (Marked[Key] extends 0 ? Key : never) : never;
