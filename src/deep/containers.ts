import type { Keeps } from '../copies/copy-members.js';
import { furtherKeysOf } from '../copies/large-arrays.js';
import { addMember, defineMember, isEnumerable, isHiddenSymbol, type Members } from '../objects/members.js';

type Visit = (value: unknown) => unknown;

/** Fills an empty `copy` with what `visit` gives for each element of `source`, and for each member that it `keeps`. */
export type Fill = (source: object, copy: object, visit: Visit, keeps: Keeps) => void;

interface Copier {
  create(): object;
  // A method, so that each kind may ask for its own type.
  fill(source: object, copy: object, visit: Visit, keeps: Keeps): void;
}

/** How to copy each kind of container, by the name of its built-in. */
export const CONTAINERS: ReadonlyMap<string, Copier> = /* @__PURE__ */ new Map<string, Copier>([
  ['Object', { create: () => ({}), fill: fillObject }],
  ['Array', { create: () => [], fill: fillArray }],
  ['Map', { create: () => new Map(), fill: fillMap }],
  ['Set', { create: () => new Set(), fill: fillSet }],
]);

function fillObject(source: object, copy: object, visit: Visit, keeps: Keeps): void {
  const names = Object.keys(source);
  const isPlain = Object.getPrototypeOf(source) === Object.prototype;
  if (!isPlain || names.length < Object.getOwnPropertyNames(source).length)
    return fillMembers(Reflect.ownKeys(source), source, copy, visit, keeps);

  // With no setter to avoid and no hidden key to keep hidden, assignment will do, and is several times faster.
  for (const name of names) {
    const member = (source as Members)[name];
    if (keeps(member)) addMember(copy, name, visit(member));
  }
  fillMembers(Object.getOwnPropertySymbols(source), source, copy, visit, keeps);
}

function fillArray(source: unknown[], copy: unknown[], visit: Visit, keeps: Keeps): void {
  // A hole reads as `undefined`, so it is converted like one.
  for (let index = 0; index < source.length; index++) copy[index] = visit(source[index]);
  fillMembers(furtherKeysOf(source), source, copy, visit, keeps);
}

// A subclass may override `set` or `add` to rely on members that the copy does not have yet.
function fillMap(source: Map<unknown, unknown>, copy: Map<unknown, unknown>, visit: Visit, keeps: Keeps): void {
  for (const [key, item] of source) Map.prototype.set.call(copy, key, visit(item));
  fillMembers(Reflect.ownKeys(source), source, copy, visit, keeps);
}

function fillSet(source: Set<unknown>, copy: Set<unknown>, visit: Visit, keeps: Keeps): void {
  for (const item of source) Set.prototype.add.call(copy, visit(item));
  fillMembers(Reflect.ownKeys(source), source, copy, visit, keeps);
}

function fillMembers(keys: PropertyKey[], source: object, copy: object, visit: Visit, keeps: Keeps): void {
  for (const key of keys) {
    if (isHiddenSymbol(source, key)) continue;
    const member = (source as Members)[key];
    if (keeps(member)) defineMember(copy, key, visit(member), isEnumerable(source, key));
  }
}
