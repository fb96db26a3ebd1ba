import { defineMember, isEnumerable, membersOf, type Members } from '../core/members.js';

/**
 * A plain object with the members of `source` whose values pass `keep`.
 *
 * The type of an instance lists its getters and methods, so they are copied too. They are not enumerable in the copy,
 * which therefore spreads and serialises as the instance does.
 */
export function copyMembers(source: object, keep: (value: unknown) => boolean = () => true): Members {
  const copy: Members = {};
  let keys: Iterable<PropertyKey>;
  if (Object.getPrototypeOf(source ?? 0) === Object.prototype) {
    // Engines make `for…in` with this form of the own test several times faster than `Object.keys`.
    for (const key in source) {
      const value = (source as Members)[key];
      if (!keep(value) || !Object.prototype.hasOwnProperty.call(source, key)) continue;
      if (key === '__proto__') defineMember(copy, key, value);
      else copy[key] = value;
    }
    keys = Object.getOwnPropertySymbols(source);
  } else keys = new Set(membersOf(expectObject(source)));
  for (const key of keys) {
    const value = (source as Members)[key];
    if (keep(value)) defineMember(copy, key, value, isEnumerable(source, key));
  }
  return copy;
}

function expectObject(source: object): object {
  if (Object(source) !== source || Array.isArray(source))
    throw new TypeError('Expected an object, not an array or a primitive');
  return source;
}
