import type { Checkable } from '../messages/misuse.js';
import { errorFor } from './error-for.js';

/**
 * Throws if a value is `undefined`, and narrows it for the code that follows. It lets `null` through.
 *
 * @example
 * ```ts
 * import { assertDefined } from 'nullwise';
 *
 * const owner = new Map<string, string | null>([['docs', null]]).get('docs');
 * assertDefined(owner, 'no such team');
 * const known = owner; // type: string | null
 * assertDefined(undefined, 'no such team'); // throws: NullError: no such team
 * ```
 * @param value - What to check.
 * @param message - As for {@link assertNotNull}.
 * @group Guards
 */
export function assertDefined<T extends Checkable>(
  value: T | void,
  message?: string | (() => string | Error),
): asserts value is T & ({} | null) {
  if (value === undefined) throw errorFor(message, 'Undefined: the value');
}
