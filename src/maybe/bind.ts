import type { NotNullIfNotNull } from '../contracts/not-null-if-not-null.js';
import type { Checkable } from '../messages/misuse.js';

/**
 * Calls `step` on the value, unless that is null. The step may give null. A null input comes back as it is.
 *
 * @example
 * ```ts
 * import { bind } from 'nullwise/maybe';
 *
 * const ports = new Map([['http', 80]]);
 * const portOf = (name: string | null) => bind(name, (key) => ports.get(key));
 * const port = portOf('ftp'); // type: number | null | undefined
 * [portOf('http'), portOf('ftp'), portOf(null)]; //=> [80, undefined, null]
 * ```
 * @param value - The value, which may be `null` or `undefined`.
 * @param step - Takes the value, and may give `null` or `undefined`.
 * @group Operations
 */
export function bind<T extends Checkable, Result>(
  value: T,
  step: (value: NonNullable<T>) => Result,
): NotNullIfNotNull<T, Result> {
  return (value == null ? value : step(value)) as NotNullIfNotNull<T, Result>;
}
