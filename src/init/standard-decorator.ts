import { holdersOf } from '../objects/members.js';
import { privateMember, publicMember } from './describe-member.js';
import { register } from './late-members.js';
import { isAccessor, ReadGuard, type Accessor } from './read-guard.js';

/** What `lateinit` does as a standard decorator. */
export function decorateStandard(
  inner: Accessor,
  context: ClassAccessorDecoratorContext,
): ClassAccessorDecoratorResult<object, unknown> {
  const { name } = context;
  const guard = new ReadGuard(name);
  const member = context.private ? privateMember(context, guard) : publicMember(name, guard);
  let guarded = guard.around(inner);

  // A decorator above this one may keep the value itself, or read it before each write. So the guard goes around the
  // finished member too, and the order of the decorators does not matter.
  function guardFinishedMember(holder: object): void {
    const owner = findOwner(holder, name, guarded);
    if (owner === undefined) return;
    const finished = Object.getOwnPropertyDescriptor(owner, name);
    if (!isAccessor(finished)) return;
    if (finished.get === guarded.get && finished.set === guarded.set) return;
    guarded = guard.around(finished);
    Reflect.defineProperty(owner, name, guarded);
  }

  return {
    ...guarded,
    // A standard decorator is not given its class, and first meets it here.
    init(initialValue: unknown): unknown {
      const holder: object = context.static ? this : Object.getPrototypeOf(this);
      const isFirstMeeting = register(holder, member);
      if (isFirstMeeting && !context.private) guardFinishedMember(holder);
      return initialValue;
    },
  };
}

/**
 * The prototype or class that the decorated member is on: the only one that has the name, or else the one that still
 * has a half of `guarded`. Another one's member overrides it or is overridden, and may not be late at all.
 */
function findOwner(holder: object, name: PropertyKey, guarded: Accessor): object | undefined {
  const owners = holdersOf(holder).filter((owner) => Object.hasOwn(owner, name));
  if (owners.length === 1) return owners[0];
  return owners.find((owner) => {
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    return descriptor?.get === guarded.get || descriptor?.set === guarded.set;
  });
}
