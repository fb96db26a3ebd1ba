import { consume, type Consumed } from './consume.js';
import type { Collection, ItemOf, Source } from './source.js';

/**
 * The first item, even a `null` one, or `fallback` if there is none. It closes the source. An async source gives a
 * promise.
 *
 * If you give no fallback, it is `undefined`, even for numbers. C# would give `0` there.
 *
 * @example
 * ```ts
 * import { firstOrDefault } from 'nullwise';
 *
 * const name = firstOrDefault(new Set(['a', 'b'])); // type: string | undefined
 * firstOrDefault(new Set<number>(), 0); //=> 0
 * ```
 * @param source - An array or any other iterable, sync or async. It may be `null` or `undefined`.
 * @param fallback - What to give if there is no item.
 * @group Collections
 */
export function firstOrDefault<
  From extends Collection,
  Fallback extends [fallback?: {} | string | number | bigint | boolean | symbol | null | undefined] = [],
>(source: From, ...fallback: Fallback): Consumed<From, ItemOf<From> | (Fallback extends [] ? undefined : Fallback[0])>;
export function firstOrDefault(source: Source, fallback?: unknown): unknown {
  let first = fallback;
  return consume(source, {
    take(item) {
      first = item;
      return 'stop';
    },
    result: () => first,
  });
}
