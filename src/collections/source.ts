import type { Nullish } from '../core/nullish.js';
import type { Checkable, Misuse } from '../messages/misuse.js';

/**
 * What the collection functions read. An absent source is an empty array.
 *
 * @inline
 */
export type Source = Iterable<unknown> | AsyncIterable<unknown> | Nullish | void;

/**
 * The constraint on a source, with a printed hint and a name hider.
 *
 * `Source` is written out, since a declaration could not name it. Naming arrays spares the compiler a look at the
 * iterator of each.
 */
export type Collection = [
  ((readonly unknown[] | Iterable<unknown> | AsyncIterable<unknown> | Nullish | void) & Checkable) | AwaitHint,
][0];

/** What the compiler prints when it refuses a collection. */
export type AwaitHint = [Misuse<'expected an array or an iterable: if this is a promise, await it'>][0];

/**
 * The type of the items of an iterable, sync or async. It shows in generic code, where the source is not known yet.
 *
 * @example
 * ```ts
 * import type { ItemOf } from 'nullwise';
 *
 * type Entry = ItemOf<Map<string, number>>; // type: [string, number]
 * ```
 * @typeParam From - The type of the source.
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
 * @typeParam From - The type of the source.
 * @typeParam Item - The type of the new items.
 * @group Helper types
 */
export type SameKind<From, Item> = From extends readonly unknown[] | Nullish | void
  ? Item[]
  : From extends Iterable<unknown>
    ? UnlessAny<From, Iterable<Item>>
    : UnlessAny<From, AsyncIterable<Item>>;

/** `Result`. But `any` takes both branches of a conditional type, and a source of that type counts as an array. */
export type UnlessAny<From, Result> = unknown extends From ? never : Result;

/** Whether `source` can be read without `await`. It throws if it cannot be read at all. */
export function isSync(
  source: Partial<Iterable<unknown> & AsyncIterable<unknown> & PromiseLike<unknown>>,
): source is Iterable<unknown> {
  if (source[Symbol.iterator]) return true;
  if (isAsync(source)) return false;
  if (source.then) throw new TypeError('Expected an array or an iterable, not a promise: await it first');
  throw new TypeError('Expected an array or an iterable');
}

/** Whether `source` has an async iterator, whether or not it has a sync one too. */
export function isAsync(source: Partial<Iterable<unknown> & AsyncIterable<unknown>>): source is AsyncIterable<unknown> {
  return source[Symbol.asyncIterator] != null;
}
