import { addMember, defineMember, isEnumerable, isObject, membersOf, type Members } from '../objects/members.js';

/** Whether a member is copied. */
export type Keeps = (member: unknown) => boolean;

const keepsAll: Keeps = () => true;

/**
 * A plain object with the members of `source` that it `keeps`.
 *
 * The type of an instance lists its getters and methods, so they are copied too. They are not enumerable in the copy,
 * which therefore spreads and serialises as the instance does.
 */
export function copyMembers(source: object, keeps: Keeps = keepsAll): Members {
  if (!isObject(source) || Array.isArray(source))
    throw new TypeError('Expected an object, not an array or a primitive');
  if (Object.getPrototypeOf(source) === Object.prototype) return copyPlain(source as Members, keeps);
  return copyKeys(new Set(membersOf(source)), source as Members, {}, keeps);
}

function copyPlain(source: Members, keeps: Keeps): Members {
  const copy: Members = {};
  // Engines make `for…in` with this form of the own test several times faster than `Object.keys`.
  for (const key in source) {
    if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
    const member = source[key];
    if (keeps(member)) addMember(copy, key, member);
  }
  const symbols = Object.getOwnPropertySymbols(source);
  return symbols.length === 0 ? copy : copyKeys(enumerableOf(symbols, source), source, copy, keeps);
}

// Written in place, the callback would capture `source`, and the loop above would lose its fast form.
function enumerableOf(keys: readonly symbol[], source: object): symbol[] {
  return keys.filter((key) => isEnumerable(source, key));
}

function copyKeys(keys: Iterable<PropertyKey>, source: Members, copy: Members, keeps: Keeps): Members {
  for (const key of keys) {
    const member = source[key];
    if (keeps(member)) defineMember(copy, key, member, isEnumerable(source, key));
  }
  return copy;
}
