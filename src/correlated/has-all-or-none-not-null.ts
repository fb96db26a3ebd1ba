import type { Checkable } from '../messages/misuse.js';
import type { CheckedKeys } from './checked-keys.js';
import type { Correlated } from './correlated.js';
import { countMembers } from './count-members.js';

/**
 * Whether the members at `keys` are all present or all absent: the guard of {@link AllOrNoneNotNull}.
 *
 * It takes keys and not paths. If the object itself is `null` or `undefined`, the answer is `false`.
 *
 * Each such guard in a row multiplies the cases of the value's type, and five can take the compiler seconds. To check
 * without narrowing, wrap the call in `Boolean(…)`.
 *
 * @example
 * ```ts
 * import { hasAllOrNoneNotNull } from 'nullwise';
 *
 * const isWhole = (place: { lat?: number; lon?: number }) => hasAllOrNoneNotNull(place, 'lat', 'lon');
 * [isWhole({}), isWhole({ lat: 0 }), isWhole({ lat: 0, lon: 0 })]; //=> [true, false, true]
 * ```
 * @param value - The object to test.
 * @param keys - The keys of the members to count.
 * @group Correlated
 */
export function hasAllOrNoneNotNull<T extends Checkable, const Keys extends readonly PropertyKey[]>(
  value: T,
  ...keys: CheckedKeys<T, Keys>
): value is Correlated<T, Keys, 'all or none'>;
export function hasAllOrNoneNotNull(value: unknown, ...keys: readonly unknown[]): boolean {
  if (value == null) return false;
  const { present, absent } = countMembers(value, keys);
  return present === 0 || absent === 0;
}
