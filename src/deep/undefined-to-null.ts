import type { Checkable } from '../core/misuse.js';
import { convert } from './convert.js';
import type { Deep } from './deep.js';

/**
 * `T` with `null` in place of `undefined`, at every depth. An optional key stays optional.
 *
 * It enters what {@link NonNullableDeep} does.
 *
 * @example
 * ```ts
 * import type { UndefinedToNull } from 'nullwise';
 *
 * type Row = UndefinedToNull<{ seen: Date | undefined }>; // type: { seen: Date | null }
 * ```
 * @group Deep
 */
export type UndefinedToNull<T> = Deep<T, undefined | void, null>;

/**
 * Copies data, with `null` in place of `undefined` at every depth. A missing key stays missing.
 *
 * An instance of a class with methods or accessors is not entered, even if its type has no private member to say so.
 *
 * @example
 * ```ts
 * import { undefinedToNull } from 'nullwise';
 *
 * undefinedToNull({ id: 1, tags: ['a', undefined] }); //=> { id: 1, tags: ['a', null] }
 * ```
 * @group Deep
 */
export function undefinedToNull<T extends Checkable>(value: T): UndefinedToNull<T> {
  return convert(value, undefined, null) as UndefinedToNull<T>;
}
