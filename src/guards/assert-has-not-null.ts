import { throwIfAny } from '../core/null-error.js';
import type { Checkable } from '../messages/misuse.js';
import type { CheckedPaths } from '../paths/check/checked-paths.js';
import type { Path } from '../paths/path.js';
import type { Proved } from '../paths/prove/proved.js';
import { testOfPath } from '../paths/run/reader.js';
import { stepsOf } from '../paths/run/steps-of.js';
import { assertNotNull } from './assert-not-null.js';

/**
 * Throws if a value is `null` or `undefined` at any {@link Path}, and narrows it for the code that follows.
 *
 * It throws one {@link NullError} that names every path that failed. A `*` stays a `*` there, since the keys of a
 * record may be private data.
 *
 * @example
 * ```ts
 * import { assertHasNotNull } from 'nullwise';
 *
 * const env: Record<string, string | undefined> = { HOST: 'localhost' };
 * assertHasNotNull(env, 'HOST');
 * const host = env.HOST; // type: string
 * assertHasNotNull(env, 'PORT', 'TOKEN'); // throws: NullError: Null or undefined: PORT, TOKEN
 * ```
 * @param value - What to check.
 * @param paths - Keys, dotted strings or arrays of steps: see {@link Path}.
 * @group Guards
 */
export function assertHasNotNull<T extends Checkable, const Paths extends readonly Path[]>(
  value: T,
  ...paths: CheckedPaths<T, Paths>
): asserts value is Proved<T, Paths>;
export function assertHasNotNull(value: unknown, ...paths: readonly Path[]): void {
  const missing = paths.filter((path) => !testOfPath(path)(value));
  throwIfAny(missing.map(spell));
  assertNotNull(value);
}

function spell(path: Path): string {
  return stepsOf(path).map(String).join('.');
}
