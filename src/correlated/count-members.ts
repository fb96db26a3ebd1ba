import type { CheckedKey } from '../core/checked-key.js';
import { nameOf, readMember } from '../core/members.js';
import type { Misuse } from '../core/misuse.js';
import { isKey } from '../paths/path.js';

/** The type of a rest parameter that takes one or more keys of `T`. */
export type CheckedKeys<T, Keys extends readonly unknown[]> =
  | (Keys & readonly [keyof (T & {}), ...(keyof (T & {}))[]])
  | (Keys extends readonly []
      ? [key: Misuse<'name the keys to check'>]
      : { [I in keyof Keys]: CheckedKey<Exclude<T, void> & {}, Keys[I]> });

/** How many of the members at `keys` are present and how many absent. A key that is given twice counts once. */
export function countMembers(value: {}, keys: readonly unknown[]): { present: number; absent: number } {
  if (!keys.every(isKey)) throw new TypeError('Expected each key as an argument of its own');
  const distinct = new Set(keys.map(nameOf));
  const present = [...distinct].filter((key) => readMember(value, key) != null).length;
  return { present, absent: distinct.size - present };
}
