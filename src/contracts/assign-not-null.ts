import { copyMembers } from '../copies/copy-members.js';
import { throwIfAny } from '../core/null-error.js';
import type { ReadableKey, WritableMember } from '../generic/readable-key.js';
import { holdersOf, setMember, type Members } from '../objects/members.js';
import type { Exact } from '../paths/path.js';
import type { MemberNotNull } from './member-not-null.js';

/**
 * Sets members to values that are not null, and narrows the object for the code that follows.
 *
 * It checks everything before it writes anything. A `null` or `undefined` throws a {@link NullError}, and a member that
 * cannot be written throws a `TypeError`. It cannot undo earlier writes if a setter throws.
 *
 * @example
 * ```ts
 * import { assignNotNull } from 'nullwise';
 *
 * const user: { email: string | null; nick?: string } = { email: null };
 * assignNotNull(user, { email: 'ada@example.com', nick: 'ada' });
 * const nick = user.nick; // type: string
 * nick; //=> 'ada'
 * ```
 * @param target - The object to change.
 * @param values - The members to set.
 * @group Contracts
 */
export function assignNotNull<T extends object, Keys extends keyof T | ReadableKey<T> = never>(
  target: T,
  values: { [K in Keys]-?: (T[K & keyof T] | WritableMember<T, K>) & {} } & OfferedMembers<
    T,
    'a private or protected member cannot be set'
  >,
): asserts target is MemberNotNull<T, NamedKeys<Keys>>;
export function assignNotNull(target: Members, values: Members): void {
  const given = copyMembers(values);
  const keys = Reflect.ownKeys(given);
  throwIfAny(keys.filter((key) => given[key] == null));
  for (const key of keys) {
    if (!isWritable(target, key)) throw new TypeError(`Cannot set ${String(key)}`);
  }
  for (const key of keys) setMember(target, key, given[key]);
}

function isWritable(target: object, key: PropertyKey): boolean {
  for (const holder of holdersOf(target)) {
    const member = Object.getOwnPropertyDescriptor(holder, key);
    if (member === undefined) continue;
    if (member.set) return true;
    // Writing an inherited field adds an own one.
    return member.writable === true && (holder === target || Object.isExtensible(target));
  }
  return Object.isExtensible(target);
}

// It asks for nothing, and lets the editor offer the members. `Hint` is a printed hint.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type OfferedMembers<T, Hint> = { [K in keyof T]?: unknown };

// An index signature does not say which keys were given.
type NamedKeys<Keys> = Keys extends unknown ? Keys & Exact<Keys> : never;
