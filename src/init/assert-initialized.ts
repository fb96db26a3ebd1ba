import { throwIfAny } from '../core/null-error.js';
import type { CheckedKey } from '../messages/checked-key.js';
import type { HiddenKey } from './hidden-key.js';
import { isKeySet, isMemberSet } from './is-set.js';
import { lateMembersOf } from './late-members.js';

/**
 * Throws one {@link NullError} that names every {@link lateinit} member, and each of `keys`, that is not set.
 *
 * Inherited and private members count too. Give it a class to check that class's static members.
 *
 * @example
 * ```ts
 * import { assertInitialized, lateinit } from 'nullwise';
 *
 * class Service {
 *   @lateinit accessor host!: string;
 *   port!: number;
 * }
 * assertInitialized(new Service()); // throws: NullError: Not initialized: host
 * assertInitialized(new Service(), 'port'); // throws: NullError: Not initialized: host, port
 * ```
 * @param instance - The object to check.
 * @param keys - Plain fields to check too, for a class that cannot have accessors. A field counts as set unless it is
 *   `undefined`.
 * @group Initialisation
 */
export function assertInitialized<T extends object, const Keys extends readonly (string | symbol)[]>(
  instance: T,
  ...keys: { [Index in keyof Keys]: (CheckedKey<T, Keys[Index]> | HiddenKey<T, Keys[Index]>) & (string | symbol) }
): void;
// The form for a callback. It has twin parameters.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export function assertInitialized<T extends object, Keys extends readonly (string | symbol)[]>(instance: object): void;
export function assertInitialized(instance: object, ...rest: unknown[]): void {
  // As a callback, as in `services.forEach(assertInitialized)`, it is handed an index or a collection, and no keys.
  const keys = rest.every(isName) ? rest : [];
  const unsetMembers = lateMembersOf(instance).filter((member) => !isMemberSet(instance, member));
  const unsetKeys = keys.filter((key) => !isKeySet(instance, key));
  const names = new Set([...unsetMembers.map((member) => member.name), ...unsetKeys]);
  throwIfAny([...names], 'Not initialized');
}

function isName(value: unknown): value is string | symbol {
  return typeof value === 'string' || typeof value === 'symbol';
}
