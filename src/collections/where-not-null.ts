import type { CheckedPaths } from '../paths/check/checked-paths.js';
import type { Path } from '../paths/path.js';
import type { Proved } from '../paths/prove/proved.js';
import { testOf, type Test } from '../paths/run/reader.js';
import { select } from './select.js';
import type { Collection, ItemOf, SameKind, Source } from './source.js';

/**
 * Drops the items that are `null` or `undefined`. If you give it a {@link Path}, it also drops the items that are null
 * anywhere along that. It copies no item.
 *
 * An array gives an array, and a null source gives an empty one. Any other iterable, sync or async, gives a lazy one,
 * which reads the source again for each loop.
 *
 * A `break`, an error or a call of `return()` or `throw()` closes the source, even before the first read. A read that
 * is still waiting ends as done. But a stream or an async generator that is waiting for data closes only when the data
 * comes, so destroy or abort an idle one. Also destroy a Node stream that was never read.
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
 * @param source - An array or any other iterable, sync or async. It may be `null` or `undefined`.
 * @param paths - Keys, dotted strings or arrays of steps: see {@link Path}.
 * @group Collections
 */
export function whereNotNull<From extends Collection, const Paths extends readonly Path[]>(
  source: From,
  ...paths: CheckedPaths<ItemOf<From>, Paths>
): SameKind<From, Proved<ItemOf<From>, Paths>>;
export function whereNotNull(source: Source, ...paths: readonly Path[]): unknown {
  const test = testOf(paths);
  if (Array.isArray(source)) return filterArray(source, test);
  return select(source, (item) => (test(item) ? item : null));
}

// An indexed loop into an array of the full length is much faster than `filter` or `push`.
function filterArray(items: readonly unknown[], test: Test): unknown[] {
  const { length } = items;
  const kept = new Array<unknown>(length);
  let count = 0;
  for (let index = 0; index < length; index++) {
    const item = items[index];
    // Always writing, and counting only what passes, leaves the processor no branch to mispredict.
    kept[count] = item;
    count += Number(test(item));
  }
  kept.length = count;
  return kept;
}
