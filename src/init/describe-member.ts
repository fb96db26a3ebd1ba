// The registry's entries. Each `read` checks the value for itself, since another decorator or a subclass may have
// replaced the guarded getter.
import { throwIfAny } from '../core/null-error.js';
import type { Members } from '../objects/members.js';
import { lateMembersNamed, type LateMember } from './late-members.js';
import type { ReadGuard } from './read-guard.js';

/** The entry for a member that can be read by its name. */
export function publicMember(name: PropertyKey, guard: ReadGuard): LateMember {
  return {
    name,
    wasGivenUndefined: (instance) => guard.wasGivenUndefined(instance),
    read(instance: object): void {
      if ((instance as Members)[name] !== undefined) return;
      // The write may have gone to a subclass's member. An older copy keeps no note, but its getter would have thrown.
      const isSet = lateMembersNamed(instance, name).some((member) => member.wasGivenUndefined?.(instance) ?? true);
      if (!isSet) throwIfAny([name], 'Not initialized');
    },
  };
}

/** The entry for a `#private` member, which no subclass can override. */
export function privateMember({ name, access }: ClassAccessorDecoratorContext, guard: ReadGuard): LateMember {
  return {
    name,
    wasGivenUndefined: (instance) => guard.wasGivenUndefined(instance),
    read(instance: object): void {
      // Compilers that follow the 2022-03 draft of decorators take the instance as `this`.
      const value = access.get.call(instance, instance);
      if (value === undefined && !guard.wasGivenUndefined(instance)) throwIfAny([name], 'Not initialized');
    },
  };
}
