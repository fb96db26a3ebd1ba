import { throwIfAny } from '../core/null-error.js';
import { lateMembersOf, unlessUnset } from './late-members.js';

/**
 * Throws one {@link NullError} that names every {@link lateinit} member that is not set, inherited and private ones
 * too.
 *
 * Give it a class to check that class's static members.
 *
 * @example
 * ```ts
 * import { assertInitialized, lateinit } from 'nullwise';
 *
 * class Service {
 *   @lateinit accessor host!: string;
 *   @lateinit accessor port!: number;
 * }
 * assertInitialized(new Service()); // throws: NullError: Not initialized: host, port
 * ```
 * @group Initialisation
 */
export function assertInitialized(instance: object): void {
  const unset = lateMembersOf(instance).filter(({ read }) => !unlessUnset(() => (read(instance), true)));
  throwIfAny([...new Set(unset.map(({ name }) => name))], 'Not initialized');
}
