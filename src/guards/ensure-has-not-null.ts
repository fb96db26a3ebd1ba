import type { Checkable } from '../messages/misuse.js';
import type { CheckedPaths } from '../paths/check/checked-paths.js';
import type { Path } from '../paths/path.js';
import type { Proved } from '../paths/prove/proved.js';
import { assertHasNotNull } from './assert-has-not-null.js';

/**
 * Gives a value back narrowed, or throws as {@link assertHasNotNull} does.
 *
 * @example
 * ```ts
 * import { ensureHasNotNull } from 'nullwise';
 *
 * const user: { team: { name: string | null } | null } = { team: { name: 'core' } };
 * const name = ensureHasNotNull(user, 'team.name').team.name; // type: string
 * ```
 * @param value - What to check.
 * @param paths - Keys, dotted strings or arrays of steps: see {@link Path}.
 * @group Guards
 */
export function ensureHasNotNull<T extends Checkable, const Paths extends readonly Path[]>(
  value: T,
  ...paths: CheckedPaths<T, Paths>
): Proved<T, Paths>;
export function ensureHasNotNull(value: unknown, ...paths: readonly Path[]): unknown {
  assertHasNotNull(value, ...paths);
  return value;
}
