import type { Checkable } from '../messages/misuse.js';
import type { CheckedKeys } from './checked-keys.js';
import type { Correlated } from './correlated.js';
import { countMembers } from './count-members.js';

/**
 * Whether one or more of the members at `keys` are present: the guard of {@link AtLeastOneNotNull}.
 *
 * It takes keys and not paths. If the object itself is `null` or `undefined`, the answer is `false`.
 *
 * Each such guard in a row multiplies the cases of the value's type, and five can take the compiler seconds. To check
 * without narrowing, wrap the call in `Boolean(…)`.
 *
 * @example
 * ```ts
 * import { hasAtLeastOneNotNull } from 'nullwise';
 *
 * type Contact = { mail: string | null; phone?: string };
 * const reach = (to: Contact) => (hasAtLeastOneNotNull(to, 'mail', 'phone') ? (to.mail ?? to.phone) : 'nowhere');
 * const way = reach({ mail: null, phone: '555' }); // type: string
 * way; //=> '555'
 * ```
 * @param value - The object to test.
 * @param keys - The keys of the members to count.
 * @group Correlated
 */
export function hasAtLeastOneNotNull<T extends Checkable, const Keys extends readonly PropertyKey[]>(
  value: T,
  ...keys: CheckedKeys<T, Keys>
): value is Correlated<T, Keys, 'at least one'>;
export function hasAtLeastOneNotNull(value: unknown, ...keys: readonly unknown[]): boolean {
  return value != null && countMembers(value, keys).present >= 1;
}
