import type { Checkable } from '../messages/misuse.js';
import type { CheckedPaths } from '../paths/check/checked-paths.js';
import type { Path } from '../paths/path.js';
import { testOf } from '../paths/run/reader.js';
import { splitOnce } from '../paths/run/split-once.js';
import type { Guarded } from './guarded.js';

/**
 * Follows each {@link Path} into a value, and gives `true` if it meets no `null` or `undefined`. It narrows the whole
 * value, so you can pass that on.
 *
 * The compiler must know which path it is. One typed `'a' | 'b'` or `string` narrows no member.
 *
 * @example
 * ```ts
 * import { hasNotNull } from 'nullwise';
 *
 * const user: { team: { name: string | null } | null } = { team: { name: 'core' } };
 * const name = hasNotNull(user, 'team.name') ? user.team.name : 'none'; // type: string
 * name; //=> 'core'
 * ```
 * @param value - What to test.
 * @param paths - Keys, dotted strings or arrays of steps: see {@link Path}.
 * @group Guards
 */
export function hasNotNull<T extends Checkable, const Paths extends readonly Path[]>(
  value: T,
  ...paths: CheckedPaths<T, Paths>
): value is Guarded<T, Paths>;
export function hasNotNull(value: unknown, ...paths: readonly Path[]): boolean {
  return testOf(paths.map(splitOnce))(value);
}
