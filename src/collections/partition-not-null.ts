import type { NullishOf } from '../core/nullish-of.js';
import type { CheckedPaths } from '../paths/check/checked-paths.js';
import type { Path } from '../paths/path.js';
import type { Proved } from '../paths/prove/proved.js';
import { testOf } from '../paths/run/reader.js';
import { consume, type Consumed } from './consume.js';
import type { Collection, ItemOf, Source } from './source.js';

/**
 * Splits items into those that {@link whereNotNull} keeps and the rest, each in its order.
 *
 * It reads the whole source at once. An async source gives a promise.
 *
 * @example
 * ```ts
 * import { partitionNotNull } from 'nullwise';
 *
 * const users: { email: string | null }[] = [{ email: 'ada@example.com' }, { email: null }];
 * const [reachable, rest] = partitionNotNull(users, 'email');
 * const emails = reachable.map((user) => user.email); // type: string[]
 * rest; //=> [{ email: null }]
 * ```
 * @param source - An array or any other iterable, sync or async. It may be `null` or `undefined`.
 * @param paths - Keys, dotted strings or arrays of steps: see {@link Path}.
 * @group Collections
 */
export function partitionNotNull<From extends Collection, const Paths extends readonly Path[]>(
  source: From,
  ...paths: CheckedPaths<ItemOf<From>, Paths>
): Consumed<
  From,
  [present: Proved<ItemOf<From>, Paths>[], rest: (Paths extends readonly [] ? NullishOf<ItemOf<From>> : ItemOf<From>)[]]
>;
export function partitionNotNull(source: Source, ...paths: readonly Path[]): unknown {
  const test = testOf(paths);
  const present: unknown[] = [];
  const rest: unknown[] = [];
  return consume(source, {
    take(item) {
      if (test(item)) present.push(item);
      else rest.push(item);
    },
    result: () => [present, rest],
  });
}
