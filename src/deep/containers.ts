import { defineMember, holdersOf, isEnumerable, setMember, type Members } from '../core/members.js';

type Visit = (value: unknown) => unknown;
type Keeps = (member: unknown) => boolean;

/** Fills an empty `copy` with what `visit` gives for each element of `source`, and for each member that it `keeps`. */
export type Fill = (source: object, copy: object, visit: Visit, keeps: Keeps) => void;

interface Container {
  create(): object;
  // A method, so that each kind may ask for its own type.
  fill(source: object, copy: object, visit: Visit, keeps: Keeps): void;
}

/** How to copy each kind of container, by the name of its built-in. */
export const CONTAINERS: ReadonlyMap<string, Container> = /* @__PURE__ */ new Map<string, Container>([
  ['Object', { create: () => ({}), fill: fillObject }],
  ['Array', { create: () => [], fill: fillArray }],
  ['Map', { create: () => new Map(), fill: fillMap }],
  ['Set', { create: () => new Set(), fill: fillSet }],
]);

/** Whether the class of an object has methods or accessors of its own. They may rest on state that a copy would lack. */
export function hasBehaviour(value: object, builtIn: string): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === Array.prototype) return false;
  const prototypes = holdersOf(value).slice(1);
  // The last prototype of a `Map`, say, is the built-in's.
  if (builtIn !== 'Object') prototypes.pop();
  return prototypes.some((each) => Reflect.ownKeys(each).some((key) => key !== 'constructor'));
}

function fillObject(source: object, copy: object, visit: Visit, keeps: Keeps): void {
  const names = Object.keys(source);
  const isPlain = Object.getPrototypeOf(source) === Object.prototype;
  if (!isPlain || names.length < Object.getOwnPropertyNames(source).length)
    return fillMembers(Reflect.ownKeys(source), source, copy, visit, keeps);

  // With no setter to avoid and no hidden key to keep hidden, assignment will do, and is several times faster.
  for (const name of names) {
    const member = (source as Members)[name];
    if (keeps(member)) setMember(copy, name, visit(member));
  }
  fillMembers(Object.getOwnPropertySymbols(source), source, copy, visit, keeps);
}

function fillArray(source: unknown[], copy: unknown[], visit: Visit, keeps: Keeps): void {
  // A hole reads as `undefined`, so it is converted like one.
  for (let index = 0; index < source.length; index++) copy[index] = visit(source[index]);
  // The keys of an array are its indexes, then `length`, then any further members.
  const keys = Reflect.ownKeys(source);
  fillMembers(keys.slice(keys.lastIndexOf('length') + 1), source, copy, visit, keeps);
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
    const member = (source as Members)[key];
    if (keeps(member)) defineMember(copy, key, visit(member), isEnumerable(source, key));
  }
}
