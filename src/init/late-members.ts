import { holdersOf, nameOf } from '../objects/members.js';

/** A member that `lateinit` decorates. Every copy and version of this package reads these, so no field may change. */
export interface LateMember {
  readonly name: PropertyKey;
  /** Throws a `NullError` if the member is not set. It reaches a `#private` one too. */
  readonly read: (instance: object) => unknown;
  /** Missing where an older copy declared the member. */
  readonly wasGivenUndefined?: (instance: object) => boolean;
}

type Registry = WeakMap<object, Set<LateMember>>;

let ownRegistry: Registry | undefined;

/** The late members of each prototype or class, kept where every copy of this package finds them. */
function registry(): Registry {
  const globals = globalThis as Record<symbol, Registry | undefined>;
  const key = Symbol.for('nullwise.lateinit');
  if (Object.isExtensible(globals)) return (globals[key] ??= new WeakMap());
  // Where the global object is frozen, as under SES, each copy keeps its own.
  return globals[key] ?? (ownRegistry ??= new WeakMap());
}

/** Lists a member under a prototype or, if it is static, a class. Gives whether it is new there. */
export function register(holder: object, member: LateMember): boolean {
  const members = registry().get(holder) ?? new Set();
  if (members.has(member)) return false;
  registry().set(holder, members.add(member));
  return true;
}

/** The late members of an object, from its base class down. */
export function lateMembersOf(instance: object): LateMember[] {
  return holdersOf(instance)
    .reverse()
    .flatMap((holder) => [...(registry().get(holder) ?? [])]);
}

/** The late members under one key. There are several where a subclass declares the member again. */
export function lateMembersNamed(instance: object, key: PropertyKey): LateMember[] {
  return lateMembersOf(instance).filter(({ name }) => nameOf(name) === nameOf(key));
}
