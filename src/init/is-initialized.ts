import type { CheckedKey } from '../core/checked-key.js';
import type { Members } from '../core/members.js';
import type { IsAny } from '../core/type-tools.js';
import { lateMembersOf, unlessUnset } from './late-members.js';

/**
 * Whether a {@link lateinit} member has been set. For any other member, whether it is not `undefined`.
 *
 * It takes `private` and `protected` members too, but not `#private` ones.
 *
 * @example
 * ```ts
 * import { isInitialized, lateinit } from 'nullwise';
 *
 * class Service {
 *   @lateinit accessor port!: number;
 * }
 * isInitialized(new Service(), 'port'); //=> false
 * ```
 * @group Initialisation
 */
export function isInitialized<T extends object, Key extends PropertyKey>(
  instance: T,
  key: CheckedKey<T, Key> | HiddenKey<T, Key>,
): boolean;
export function isInitialized(instance: Members, key: PropertyKey): boolean {
  return unlessUnset(() => instance[key] !== undefined || lateMembersOf(instance).some(({ name }) => name === key));
}

// `keyof` leaves out private and protected members, but they still show in an intersection. A table and not a
// conditional type, so that a method can pass `this`.
type HiddenKey<T, Key extends PropertyKey> = { yes: Key; no: never }[Declares<T, Key>];

type Declares<T, Key extends PropertyKey> = T extends unknown
  ? IsKnown<Met<T, Key>> extends true
    ? 'yes'
    : 'no'
  : never;

// A private member is `any` in a declaration file.
type IsKnown<Value> = unknown extends Value ? IsAny<Value> : true;

type Met<T, Key extends PropertyKey> = (T & { [K in Key]: unknown })[Key];
