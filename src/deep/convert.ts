import { defineMember, holdersOf, isEnumerable, type Members } from '../core/members.js';
import type { Nullish } from '../core/nullish.js';

/** Copies data, with `to` in place of each `from`. */
export function convert(root: unknown, from: Nullish, to: Nullish, copies: Map<unknown, object> = new Map()): unknown {
  // A work list in place of recursion survives any depth.
  const pending: [kind: string, source: object, copy: object][] = [];

  const visit = (value: unknown): unknown => {
    if (typeof value !== 'object' || !value) return value === from ? to : value;
    let copy = copies.get(value);
    if (!copy) {
      const kind = kindOf(value);
      copy =
        kind === 'Object'
          ? {}
          : kind === 'Array'
            ? []
            : kind === 'Map'
              ? new Map()
              : kind === 'Set'
                ? new Set()
                : value;
      if (copy !== value) pending.push([kind, value, Object.setPrototypeOf(copy, Object.getPrototypeOf(value))]);
      if (kind === 'Promise') copy = (value as Promise<unknown>).then((item) => convert(item, from, to, copies));
      copies.set(value, copy);
    }
    return copy;
  };

  const result = visit(root);
  for (const [kind, source, copy] of pending) {
    // A hole in an array reads as `undefined`, so it is converted like one.
    if (kind === 'Array') for (const item of source as unknown[]) (copy as unknown[]).push(visit(item));
    if (kind === 'Set') for (const item of source as Set<unknown>) (copy as Set<unknown>).add(visit(item));
    if (kind === 'Map')
      for (const [key, item] of source as Map<unknown, unknown>) (copy as Map<unknown, unknown>).set(key, visit(item));
    for (const key of Reflect.ownKeys(source)) {
      if (!Object.hasOwn(copy, key))
        defineMember(copy, key, visit((source as Members)[key]), isEnumerable(source, key));
    }
  }
  return result;
}

/**
 * The built-in that `value` is, by its tag, which works in any realm. It is empty for an instance of a class with
 * methods or accessors: those may rest on private state that a copy would lack.
 */
function kindOf(value: object): string {
  const kind = {}.toString.call(value).slice(8, -1);
  const prototypes = holdersOf(value).slice(1);
  // A built-in's own prototype comes last. With none, the tag is only a member of an object literal.
  if (kind !== 'Object' && !prototypes.pop()) return '';
  return prototypes.some((prototype) => Reflect.ownKeys(prototype).some((key) => key !== 'constructor')) ? '' : kind;
}
