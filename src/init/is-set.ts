import { NullError } from '../core/null-error.js';
import type { Members } from '../objects/members.js';
import { lateMembersNamed, type LateMember } from './late-members.js';

/** Whether a late member has been set. */
export function isMemberSet(instance: object, member: LateMember): boolean {
  try {
    member.read(instance);
    return true;
  } catch (error) {
    if (error instanceof NullError) return false;
    throw error;
  }
}

/** Whether a key holds anything but `undefined`, or is that of a late member that has been set. */
export function isKeySet(instance: object, key: PropertyKey): boolean {
  try {
    if ((instance as Members)[key] !== undefined) return true;
  } catch (error) {
    if (error instanceof NullError) return false;
    throw error;
  }
  return lateMembersNamed(instance, key).some((member) => isMemberSet(instance, member));
}
