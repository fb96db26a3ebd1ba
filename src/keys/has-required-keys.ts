/**
 * `true` if `T` has a key without `?`, and otherwise `false`. Use it to decide whether callers may leave an argument
 * out.
 *
 * A union gives `true` only if each of its types has such a key. An index signature requires no key.
 *
 * @example
 * ```ts
 * import type { HasRequiredKeys } from 'nullwise';
 *
 * type Arguments<T> = HasRequiredKeys<T> extends true ? [options: T] : [options?: T];
 * type Needed = Arguments<{ url: string }>; // type: [options: { url: string }]
 * type Free = HasRequiredKeys<{ retries?: number }>; // type: false
 * ```
 * @typeParam T - The type whose keys are read.
 * @group Keys
 */
export type HasRequiredKeys<T> = {} extends { [K in {} extends T ? never : 'required']: 0 } ? false : true;
