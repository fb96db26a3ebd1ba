import type { Checkable } from '../messages/misuse.js';
import { assertNotNull } from './assert-not-null.js';

/**
 * Gives a value back, or throws if it is `null` or `undefined`: a `!` that is checked.
 *
 * @example
 * ```ts
 * import { ensureNotNull } from 'nullwise';
 *
 * const ports = new Map([['http', 80]]);
 * const port = ensureNotNull(ports.get('http')); // type: number
 * ensureNotNull(ports.get('ftp'), () => new RangeError('no port')); // throws: RangeError: no port
 * ```
 * @param value - What to check.
 * @param message - As for {@link assertNotNull}.
 * @group Guards
 */
export function ensureNotNull<T extends Checkable>(
  value: T | void,
  message?: string | (() => string | Error),
): NonNullable<T> {
  assertNotNull(value, message);
  return value;
}
