/**
 * The only item of an iterable, or `undefined` if it has none: LINQ's `SingleOrDefault`.
 *
 * It throws a `RangeError` at a second item, reads no further, and closes the source.
 *
 * @example
 * ```ts
 * import { single } from 'nullwise/maybe';
 *
 * single(new Set(['a'])); //=> 'a'
 * single([]); //=> undefined
 * single(['a', 'b']); // throws: RangeError: Expected at most one item
 * ```
 * @group Operations
 */
export function single<T>(source: Iterable<T>): T | undefined {
  const [first, second] = entries(source);
  if (second) throw new RangeError('Expected at most one item');
  return first?.[0];
}

function* entries<T>(source: Iterable<T>): Iterable<[T]> {
  for (const item of source) yield [item];
}
