import type { Checkable } from '../messages/misuse.js';
import type { CheckedKeys } from './checked-keys.js';
import type { Correlated } from './correlated.js';
import { countMembers } from './count-members.js';

/**
 * Whether one of the members at `keys` is present, or none is: the guard of {@link AtMostOneNotNull}.
 *
 * It takes keys and not paths. If the object itself is `null` or `undefined`, the answer is `false`.
 *
 * Each such guard in a row multiplies the cases of the value's type, and five can take the compiler seconds. To check
 * without narrowing, wrap the call in `Boolean(…)`.
 *
 * @example
 * ```ts
 * import { hasAtMostOneNotNull } from 'nullwise';
 *
 * const isValid = (page: { before?: number; after?: number }) => hasAtMostOneNotNull(page, 'before', 'after');
 * [isValid({}), isValid({ after: 0 }), isValid({ before: 9, after: 0 })]; //=> [true, true, false]
 * ```
 * @param value - The object to test.
 * @param keys - The keys of the members to count.
 * @group Correlated
 */
export function hasAtMostOneNotNull<T extends Checkable, const Keys extends readonly PropertyKey[]>(
  value: T,
  ...keys: CheckedKeys<T, Keys>
): value is Correlated<T, Keys, 'at most one'>;
export function hasAtMostOneNotNull(value: unknown, ...keys: readonly unknown[]): boolean {
  return value != null && countMembers(value, keys).present <= 1;
}
