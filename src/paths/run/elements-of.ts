import { isObject, membersOf, type Members } from '../../objects/members.js';

type MaybeCollection = Partial<Set<unknown> & Iterator<unknown> & AsyncIterable<unknown>>;

/**
 * What the step `*` reads: the `values()` of an array or collection, or every member of any other object and whatever
 * it yields. It refuses an iterator, which a check would use up, and an async iterable, which it cannot wait for.
 */
export function elementsOf(value: {}): Iterable<unknown> {
  if (!isObject(value)) return [];
  const collection: MaybeCollection = value;
  if (!isIterable(collection)) {
    if (typeof collection[Symbol.asyncIterator] !== 'function') return memberValuesOf(value);
    throw new TypeError('Cannot check an async iterable: await its items and spread them into an array first');
  }
  if (isIterator(collection)) throw new TypeError('Cannot check an iterator: spread it into an array first');
  return typeof collection.values === 'function' ? collection.values() : membersAndItemsOf(collection);
}

function isIterable(value: MaybeCollection): value is MaybeCollection & Iterable<unknown> {
  return typeof value[Symbol.iterator] === 'function';
}

// A collection may have a method named `next` too, but it gives a new iterator each time.
function isIterator(value: MaybeCollection & Iterable<unknown>): boolean {
  return typeof value.next === 'function' && Object.is(value[Symbol.iterator](), value);
}

function memberValuesOf(value: object): unknown[] {
  return membersOf(value).map((key) => (value as Members)[key]);
}

function* membersAndItemsOf(value: Iterable<unknown>): Iterable<unknown> {
  yield* memberValuesOf(value);
  yield* value;
}
