import { holdersOf } from '../core/members.js';
import { NullError } from '../core/null-error.js';

/** A member that `lateinit` decorates. `read` reaches a `#private` one too. */
export interface LateMember {
  readonly name: PropertyKey;
  readonly read: (instance: object) => unknown;
}

type Registry = Record<symbol, WeakMap<object, Set<LateMember>> | undefined>;

/** The late members declared for a prototype or a class. They are kept where every copy of this package finds them. */
export function declaredOn(holder: object): Set<LateMember> {
  const registry = ((globalThis as Registry)[Symbol.for('nullwise.lateinit')] ??= new WeakMap());
  if (!registry.has(holder)) registry.set(holder, new Set());
  return registry.get(holder) as Set<LateMember>;
}

/** The late members of an object, from its base class down. */
export function lateMembersOf(instance: object): LateMember[] {
  return holdersOf(instance)
    .reverse()
    .flatMap((holder) => [...declaredOn(holder)]);
}

/** What `ask` answers, or `false` if it reads a late member that is not set. */
export function unlessUnset(ask: () => boolean): boolean {
  try {
    return ask();
  } catch (error) {
    if (error instanceof NullError) return false;
    throw error;
  }
}
