import type { Checkable } from '../messages/misuse.js';
import type { CheckedKeys } from './checked-keys.js';
import type { Correlated } from './correlated.js';
import { countMembers } from './count-members.js';

/**
 * Whether one of the members at `keys` is present and the others are absent: the guard of {@link ExactlyOneNotNull}.
 *
 * It takes keys and not paths. If the object itself is `null` or `undefined`, the answer is `false`.
 *
 * Each such guard in a row multiplies the cases of the value's type, and five can take the compiler seconds. To check
 * without narrowing, wrap the call in `Boolean(…)`.
 *
 * @example
 * ```ts
 * import { hasExactlyOneNotNull } from 'nullwise';
 *
 * type Reply = { data: string | null; error: Error | null };
 * const show = (reply: Reply) => (hasExactlyOneNotNull(reply, 'data', 'error') ? (reply.data ?? reply.error.message) : 'broken');
 * show({ data: 'a', error: null }); //=> 'a'
 * show({ data: null, error: null }); //=> 'broken'
 * ```
 * @param value - The object to test.
 * @param keys - The keys of the members to count.
 * @group Correlated
 */
export function hasExactlyOneNotNull<T extends Checkable, const Keys extends readonly PropertyKey[]>(
  value: T,
  ...keys: CheckedKeys<T, Keys>
): value is Correlated<T, Keys, 'exactly one'>;
export function hasExactlyOneNotNull(value: unknown, ...keys: readonly unknown[]): boolean {
  return value != null && countMembers(value, keys).present === 1;
}
