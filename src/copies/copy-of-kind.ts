import { builtInOf } from '../core/built-in-of.js';
import { defineMember, isEnumerable, type Members } from '../core/members.js';

/** A shallow copy of the same kind as `source`: it has the same prototype, own members and built-in contents. */
export function copyOfKind(source: object): object {
  const copy = Object.setPrototypeOf(copyContents(source), Object.getPrototypeOf(source));
  for (const key of Reflect.ownKeys(source)) {
    if (!Object.hasOwn(copy, key)) defineMember(copy, key, (source as Members)[key], isEnumerable(source, key));
  }
  return copy;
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
