import type { RequiredKeys } from './required-keys.js';
import type { ZeroedKeys } from './zeroed-keys.js';

/**
 * The keys that a `T` may lack: those declared with `?`.
 *
 * Index signatures are left out. A union gives the keys that are optional in any of its types.
 *
 * @example
 * ```ts
 * import type { OptionalKeys } from 'nullwise';
 *
 * type User = { id: number; nick?: string; email: string | undefined };
 * type Keys = OptionalKeys<User>; // type: "nick"
 * ```
 * @typeParam T - The type whose keys are read.
 * @group Keys
 */
export type OptionalKeys<T> = T extends unknown ? Exclude<keyof ZeroedKeys<T>, RequiredKeys<T>> & keyof T : never;
