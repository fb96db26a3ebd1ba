import type { Checkable } from '../core/misuse.js';
import { convert } from './convert.js';
import type { Deep } from './deep.js';

/**
 * `T` with `undefined` in place of `null`, at every depth. It enters what {@link NonNullableDeep} does.
 *
 * @example
 * ```ts
 * import type { NullToUndefined } from 'nullwise';
 *
 * type Model = NullToUndefined<{ seen: Date | null }>; // type: { seen: Date | undefined }
 * ```
 * @group Deep
 */
export type NullToUndefined<T> = Deep<T, null, undefined>;

/**
 * Copies data, with `undefined` in place of `null` at every depth.
 *
 * An instance of a class with methods or accessors is not entered, even if its type has no private member to say so.
 *
 * @example
 * ```ts
 * import { nullToUndefined } from 'nullwise';
 *
 * nullToUndefined({ id: 1, tags: ['a', null] }); //=> { id: 1, tags: ['a', undefined] }
 * ```
 * @group Deep
 */
export function nullToUndefined<T extends Checkable>(value: T): NullToUndefined<T> {
  return convert(value, null, undefined) as NullToUndefined<T>;
}
