import { membersOf, type Members } from '../core/members.js';

/** What the step `*` reads: the `values()` of an array or collection, or every member of anything else. */
export function elementsOf(value: {}): Iterable<unknown> {
  const collection: Partial<Set<unknown>> = value;
  return collection[Symbol.iterator] && collection.values
    ? collection.values()
    : membersOf(value).map((key) => (value as Members)[key]);
}
