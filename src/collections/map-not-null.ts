import type { Picker } from './pass.js';
import { select } from './select.js';
import type { Collection, ItemOf, SameKind, Source } from './source.js';

/**
 * The callback of {@link mapNotNull}. `Hint` is a printed hint. A union with a `Misuse`
 * would print too, but would keep the compiler from inferring through a generic callback.
 *
 * @inline
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the argument is there to be printed
type Mapper<From, Result, Hint> = (item: ItemOf<From>, index: number) => Result | void;

/**
 * Maps each item, and drops the results that are `null` or `undefined`. As with {@link whereNotNull}, an array gives an
 * array, and any other iterable gives a lazy one.
 *
 * For an async source, and only then, each result is awaited before it is checked. The source stays open until then.
 *
 * @example
 * ```ts
 * import { mapNotNull } from 'nullwise';
 *
 * const ports = new Map([['http', 80]]);
 * const known = mapNotNull(['http', 'ftp'], (name) => ports.get(name)); // type: number[]
 * known; //=> [80]
 * ```
 * @param source - An array or any other iterable, sync or async. It may be `null` or `undefined`.
 * @param map - What to make of an item and its index.
 * @group Collections
 */
export function mapNotNull<From extends Collection, Result>(
  source: From,
  map: Mapper<From, Result, 'give a function: to filter by a key, use whereNotNull'>,
): SameKind<
  From,
  (From extends readonly unknown[] | Iterable<unknown> | null | void ? Result : Exclude<Awaited<Result>, void>) & {}
>;
export function mapNotNull(source: Source, map: Picker): unknown {
  if (typeof map !== 'function') refuseMapper(map);
  return Array.isArray(source) ? mapArray(source, map) : select(source, map);
}

function refuseMapper(given: unknown): never {
  const path = typeof given === 'string' ? `'${given}'` : 'key';
  throw new TypeError(`mapNotNull needs a function. To filter by a key, use whereNotNull(source, ${path})`);
}

function mapArray(items: readonly unknown[], pick: Picker): unknown[] {
  const { length } = items;
  const picked: unknown[] = [];
  for (let index = 0; index < length; index++) {
    const result = pick(items[index], index);
    if (result != null) picked.push(result);
  }
  return picked;
}
