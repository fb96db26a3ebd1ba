import type { IfGeneric } from '../../generic/if-generic.js';
import type { Misuse } from '../../messages/misuse.js';

/** Whether `*` refuses a `T`, since reading it would use it up or need `await`. */
export type IsOneShot<T> = T extends { [Symbol.iterator]: unknown }
  ? T extends Iterator<unknown, unknown, never>
    ? true
    : false
  : T extends AsyncIterable<unknown>
    ? true
    : false;

/**
 * What a parameter that `*` reads is intersected with. It refuses an iterator, on which the check would throw.
 *
 * @example
 * ```ts
 * import type { Rereadable } from 'nullwise';
 *
 * type OfArray = Rereadable<string[]>; // type: unknown
 * ```
 * @typeParam T - The type of the argument.
 * @group Helper types
 */
export type Rereadable<T> = IfGeneric<
  T,
  unknown,
  unknown extends T
    ? unknown
    : true extends IsOneShot<T>
      ? Misuse<'an iterator can be read only once: spread it into an array first'>
      : unknown
>;
