import { countHoles, MAX_HOLES } from '../copies/large-arrays.js';
import { builtInOf } from '../objects/built-in-of.js';
import { hasBehaviour } from '../objects/has-behaviour.js';
import { CONTAINERS, type Fill } from './containers.js';
import { isPromise } from './is-promise.js';
import { isReactElement } from './is-react-element.js';
import { isVueNode } from './is-vue-node.js';
import { LargeMap } from './large-map.js';

/** Deep enough for most data, and far from the end of any stack. */
const MAX_RECURSION = 32;

/** What a converter does to the values that it meets. */
export interface Rule {
  /** What stands in the copy for a value that is no object. */
  replace(leaf: unknown): unknown;
  /** Whether a member of an object is copied. An element always is. */
  keeps(member: unknown): boolean;
}

/**
 * Copies data by a rule. It enters an instance of a class with methods only if that is one of `classes`, and never a
 * React element or a Vue node.
 */
export function convert(root: unknown, rule: Rule, classes: readonly Function[]): unknown {
  // Each object is copied once, which keeps shared references shared and ends cycles.
  const copies = new LargeMap<object>();
  // The copies that lie too deep for recursion, and are still empty. This list lets data have any depth.
  const pending: { source: object; copy: object; fill: Fill }[] = [];
  let depth = 0;
  let holes = 0;

  function walk(start: unknown): unknown {
    const result = visit(start);
    for (let next = pending.pop(); next; next = pending.pop()) next.fill(next.source, next.copy, visit, rule.keeps);
    return result;
  }

  function visit(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return rule.replace(value);
    return copies.get(value) ?? copyOf(value);
  }

  function copyOf(source: object): object {
    const kind = builtInOf(source);
    if (staysWhole(source, kind)) return remember(source, source);
    if (kind === 'Promise' && isPromise(source)) return remember(source, source.then(walk));
    const container = CONTAINERS.get(kind);
    if (container === undefined) return remember(source, source);
    if (Array.isArray(source)) admitHoles(source);

    const copy = remember(source, container.create());
    const prototype = Object.getPrototypeOf(source);
    if (prototype !== Object.getPrototypeOf(copy)) Object.setPrototypeOf(copy, prototype);
    fillNowOrLater(source, copy, container.fill);
    return copy;
  }

  function staysWhole(source: object, kind: string): boolean {
    if (hasBehaviour(source, kind) && !classes.some((each) => source instanceof each)) return true;
    return isReactElement(source) || isVueNode(source);
  }

  function remember(source: object, copy: object): object {
    copies.add(source, copy);
    return copy;
  }

  // Filling a copy at once is faster than coming back to it.
  function fillNowOrLater(source: object, copy: object, fill: Fill): void {
    if (depth < MAX_RECURSION) {
      depth++;
      fill(source, copy, visit, rule.keeps);
      depth--;
    } else {
      pending.push({ source, copy, fill });
    }
  }

  function admitHoles(array: unknown[]): void {
    holes += countHoles(array);
    if (holes > MAX_HOLES) throw new RangeError(`Cannot convert arrays with more than ${MAX_HOLES} holes: use a Map`);
  }

  return walk(root);
}
