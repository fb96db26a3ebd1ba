import { isObject, membersOf, type Members } from '../core/members.js';

/** What the step `*` reads: the `values()` of an array or collection, or every member of any other object. */
export function elementsOf(value: {}): Iterable<unknown> {
  const collection: Partial<Set<unknown>> = value;
  if (collection[Symbol.iterator] && collection.values) return collection.values();
  if (!isObject(value)) return [];
  return membersOf(value).map((key) => (value as Members)[key]);
}
