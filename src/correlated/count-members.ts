import { isKey, nameOf, readMember } from '../objects/members.js';

/** How many of the members at `keys` are present and how many absent. A key that is given twice counts once. */
export function countMembers(value: {}, keys: readonly unknown[]): { present: number; absent: number } {
  if (!keys.every(isKey)) throw new TypeError('Expected each key as an argument of its own');
  const distinct = new Set(keys.map(nameOf));
  const present = [...distinct].filter((key) => readMember(value, key) != null).length;
  return { present, absent: distinct.size - present };
}
