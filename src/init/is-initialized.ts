import type { CheckedKey } from '../messages/checked-key.js';
import type { HiddenKey } from './hidden-key.js';
import { isKeySet } from './is-set.js';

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
 * @param instance - The object to ask.
 * @param key - The name of the member.
 * @group Initialisation
 */
export function isInitialized<T extends object, Key extends PropertyKey>(
  instance: T,
  key: CheckedKey<T, Key> | HiddenKey<T, Key>,
): boolean;
export function isInitialized(instance: object, key: PropertyKey): boolean {
  return isKeySet(instance, key);
}
