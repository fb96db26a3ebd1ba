import { publicMember } from './describe-member.js';
import { register } from './late-members.js';
import { isAccessor, ReadGuard, type Accessor } from './read-guard.js';

/** What `lateinit` does under `experimentalDecorators`. */
export function decorateLegacy(holder: object, name: PropertyKey, descriptor: Accessor): PropertyDescriptor {
  const guard = new ReadGuard(name);
  register(holder, publicMember(name, guard));

  // A decorator above this one may drop the result and start again from what the class has, as Lit's do. The guard
  // then still learns of each write. It checks no reads there: it could not tell the first write's from an early one.
  const current = Object.getOwnPropertyDescriptor(holder, name);
  if (isAccessor(current)) Reflect.defineProperty(holder, name, { set: guard.notingWrites(current.set) });

  return { ...descriptor, ...guard.around(descriptor) };
}
