import type { Checkable } from '../messages/misuse.js';
import type { Rereadable } from '../paths/check/rereadable.js';
import { testOf } from '../paths/run/reader.js';
import type { Guarded } from './guarded.js';

/**
 * Checks every element of an array, `Map` or `Set`, or every member of an object. It gives `true` if none is `null` or
 * `undefined`. That is the same as checking the path `*`.
 *
 * It cannot see a key that is missing, so an optional key stays optional. An iterator is refused: spread it first.
 *
 * @example
 * ```ts
 * import { allNotNull } from 'nullwise';
 *
 * const size: [number | null, number | null] = [2, 0];
 * const full = allNotNull(size) && size; // type: false | [number, number]
 * allNotNull([2, null]); //=> false
 * ```
 * @param values - The array, collection or object to test.
 * @group Guards
 */
export function allNotNull<T extends (object | null | undefined) & Checkable>(
  values: T & Rereadable<T>,
): values is Guarded<T, ['*']> {
  return testOf(['*'])(values);
}
