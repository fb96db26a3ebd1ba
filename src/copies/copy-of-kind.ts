import { builtInOf } from '../objects/built-in-of.js';
import { hasBehaviour } from '../objects/has-behaviour.js';
import { defineMember, isEnumerable, isHiddenSymbol, type Members } from '../objects/members.js';
import { isTooLongToList } from './large-arrays.js';

// A copy is made to take a member. In these it cannot be found again, so a copy of them would lose it.
const longCopies = /* @__PURE__ */ new WeakSet<object>();

/** A shallow copy of the same kind as `source`: it has the same prototype, own members and built-in contents. */
export function copyOfKind(source: object): object {
  if (Array.isArray(source) && isTooLongToList(source)) return copyLongArray(source);
  return complete(copyContents(source), source, Reflect.ownKeys(source));
}

function copyLongArray(source: unknown[]): object {
  if (longCopies.has(source)) throw new RangeError('The array is too long for a second let: put it in an object');
  const copy = new Array<unknown>(source.length);
  for (let index = 0; index < source.length; index++) if (index in source) copy[index] = source[index];
  longCopies.add(copy);
  return complete(copy, source, Object.getOwnPropertySymbols(source));
}

// What a built-in holds beside its members.
function copyContents(source: object): object {
  switch (builtInOf(source)) {
    case 'Array':
      return new Array((source as unknown[]).length);
    case 'Map':
      return new Map(source as Map<unknown, unknown>);
    case 'Set':
      return new Set(source as Set<unknown>);
    case 'Date':
      return new Date(source as Date);
    case 'RegExp':
      return new RegExp(source as RegExp);
    default:
      return {};
  }
}

function complete(copy: object, source: object, keys: PropertyKey[]): object {
  Object.setPrototypeOf(copy, Object.getPrototypeOf(source));
  const copiedKeys = needsHiddenSymbols(source, keys) ? keys : keys.filter((key) => !isHiddenSymbol(source, key));
  for (const key of copiedKeys) {
    if (!Object.hasOwn(copy, key)) defineMember(copy, key, (source as Members)[key], isEnumerable(source, key));
  }
  return copy;
}

// The methods of a class may read them. But where a library has put accessors on the object itself, the symbols serve
// those, and the copy has plain values in their place.
function needsHiddenSymbols(source: object, keys: PropertyKey[]): boolean {
  if (!hasBehaviour(source, builtInOf(source))) return false;
  return keys.every((key) => Object.getOwnPropertyDescriptor(source, key)?.get === undefined);
}
