import { isSync, type AwaitHint, type Source } from '../collections/source.js';
import type { Nullish } from '../core/nullish.js';

/**
 * The only item of an iterable, or `undefined` if it is empty or null. In C# this is `SingleOrDefault`.
 *
 * It throws a `RangeError` at a second item, reads no further, and closes the source.
 *
 * @example
 * ```ts
 * import { single } from 'nullwise/maybe';
 *
 * const only = single(new Set(['a'])); // type: string | undefined
 * only; //=> 'a'
 * single([]); //=> undefined
 * single(['a', 'b']); // throws: RangeError: Expected at most one item
 * ```
 * @param source - An array or other sync iterable, which may be `null` or `undefined`.
 * @group Operations
 */
export function single<T>(source: Iterable<T> | Nullish | (Iterable<T> & AwaitHint)): T | undefined;
export function single(source: Source): unknown {
  if (source == null) return undefined;
  if (!isSync(source)) throw new TypeError('Expected an array or a sync iterable');
  const items: unknown[] = [];
  for (const item of source) {
    if (items.length === 1) throw new RangeError('Expected at most one item');
    items.push(item);
  }
  return items[0];
}
