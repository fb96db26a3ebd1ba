/**
 * `true` if an empty object is no `T`, so that an argument of that type cannot be left out; never `boolean`.
 *
 * A union gives `true` only if none of its members can be empty. An index signature requires no key.
 *
 * @example
 * ```ts
 * import type { HasRequiredKeys } from 'nullwise';
 *
 * type Arguments<Options> = HasRequiredKeys<Options> extends true ? [options: Options] : [options?: Options];
 * type Needed = Arguments<{ url: string }>; // type: [options: { url: string }]
 * type Free = HasRequiredKeys<{ retries?: number }>; // type: false
 * ```
 * @typeParam T - The type whose keys are read.
 * @group Keys
 */
export type HasRequiredKeys<T> = {} extends { [K in {} extends T ? never : 'required']: 0 } ? false : true;
