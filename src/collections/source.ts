import type { Checkable } from '../core/misuse.js';

/** What the collection functions read. */
export type Source<Item = unknown> = (Iterable<Item> | AsyncIterable<Item>) & Checkable;

/**
 * The type of the items of an iterable, sync or async. It shows in generic code, where the source is not known yet.
 *
 * @example
 * ```ts
 * import type { ItemOf } from 'nullwise';
 *
 * type Entry = ItemOf<Map<string, number>>; // type: [string, number]
 * ```
 * @group Helper types
 */
export type ItemOf<From> = From extends readonly unknown[]
  ? From[number]
  : From extends Iterable<infer Item>
    ? Item
    : From extends AsyncIterable<infer Item>
      ? Item
      : never;

/**
 * A collection of `Item` of the same kind as `From`: an array, an iterable or an async one. It shows in generic code.
 *
 * @example
 * ```ts
 * import type { SameKind } from 'nullwise';
 *
 * type Lazy = SameKind<Set<string>, number>; // type: Iterable<number>
 * ```
 * @group Helper types
 */
export type SameKind<From, Item> = From extends readonly unknown[]
  ? Item[]
  : From extends Iterable<unknown>
    ? Iterable<Item>
    : AsyncIterable<Item>;

/** Whether `source` can be read without `await`. It throws if it cannot be read at all. */
export function isSync(source: Partial<Iterable<unknown> & AsyncIterable<unknown>>): source is Iterable<unknown> {
  if (source?.[Symbol.iterator]) return true;
  if (source?.[Symbol.asyncIterator]) return false;
  throw new TypeError('Expected an array or an iterable');
}
