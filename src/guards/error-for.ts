import { NullError } from '../core/null-error.js';
import { isObject } from '../objects/members.js';

/** What a failed assertion throws: the caller's own error, or a {@link NullError} with their message or `fallback`. */
export function errorFor(message: string | (() => string | Error) | undefined, fallback?: string): Error {
  const reason = typeof message === 'function' ? message() : message;
  if (typeof reason === 'string') return new NullError(reason);
  // Anything but an error is no reason: `map(ensureNotNull)` passes an index.
  return isObject(reason) ? reason : new NullError(fallback);
}
