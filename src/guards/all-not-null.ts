import type { Checkable } from '../core/misuse.js';
import { testOf } from '../paths/reader.js';
import type { Rereadable } from '../paths/rereadable.js';
import type { Guarded } from './guarded.js';

/**
 * Whether every element of an array, `Map` or `Set`, or every member of an object, is present: the path `*`.
 *
 * It cannot see a key that is missing, so an optional key stays optional. An iterator is refused: spread it first.
 *
 * @example
 * ```ts
 * import { allNotNull } from 'nullwise';
 *
 * const area = (size: [number | null, number | null]) => (allNotNull(size) ? size[0] * size[1] : undefined);
 * area([2, 0]); //=> 0
 * area([2, null]); //=> undefined
 * ```
 * @group Guards
 */
export function allNotNull<T extends (object | null | undefined) & Checkable>(
  values: T & Rereadable<T>,
): values is Guarded<T, ['*']> {
  return testOf(['*'])(values);
}
