import type { Checkable } from '../messages/misuse.js';
import { errorFor } from './error-for.js';

/**
 * Throws if a value is `null` or `undefined`, and narrows it for the code that follows.
 *
 * @example
 * ```ts
 * import { assertNotNull } from 'nullwise';
 *
 * const port = new Map([['http', 80]]).get('http');
 * assertNotNull(port, 'no port for http');
 * const sure = port; // type: number
 * assertNotNull(null, 'no user'); // throws: NullError: no user
 * ```
 * @param value - What to check.
 * @param message - The message of the {@link NullError}, or a function that makes the message or another error on
 * failure.
 * @group Guards
 */
export function assertNotNull<T extends Checkable>(
  value: T | void,
  message?: string | (() => string | Error),
): asserts value is NonNullable<T> {
  if (value == null) throw errorFor(message);
}
