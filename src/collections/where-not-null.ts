import type { CheckedPaths } from '../paths/checked-paths.js';
import type { Path } from '../paths/path.js';
import type { Proved } from '../paths/proved.js';
import { testOf } from '../paths/reader.js';
import { select } from './select.js';
import type { Collection, ItemOf, SameKind, Source } from './source.js';

/**
 * The items that are present, and have something at every step of each {@link Path}. It copies none of them.
 *
 * An array gives an array. Any other iterable, sync or async, gives a lazy one that reads its source afresh each time
 * and closes it on `break`. An absent source gives an empty array.
 *
 * @example
 * ```ts
 * import { whereNotNull } from 'nullwise';
 *
 * whereNotNull([0, null, 2]); //=> [0, 2]
 *
 * const users = [{ email: 'ada@example.com' }, { email: null }, null];
 * const emails = whereNotNull(users, 'email').map((user) => user.email); // type: string[]
 * ```
 * @group Collections
 */
export function whereNotNull<From extends Collection, const Paths extends readonly Path[]>(
  source: From,
  ...paths: CheckedPaths<ItemOf<From>, Paths>
): SameKind<From, Proved<ItemOf<From>, Paths>>;
export function whereNotNull(source: Source, ...paths: readonly Path[]): unknown {
  if (paths.length === 0) return select(source, (item) => item);
  const test = testOf(paths);
  return select(source, (item) => (test(item) ? item : null));
}
