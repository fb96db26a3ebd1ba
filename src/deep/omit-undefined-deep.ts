import type { Checkable } from '../messages/misuse.js';
import { convert, type Rule } from './convert.js';
import { classesOf, type DeepOptionsOr, type EnteredBy } from './deep-options.js';
import type { OmitNullishDeep } from './omit-nullish-deep.js';

/**
 * Copies data without the members that are `undefined`, at every depth, and keeps those that are `null`, as the filter
 * of an ORM needs. The copy is made as {@link omitNullishDeep} makes it.
 *
 * @example
 * ```ts
 * import { omitUndefinedDeep } from 'nullwise';
 *
 * const where = omitUndefinedDeep({ author: { name: undefined, team: null } }); // type: { author: { team: null } }
 * where; //=> { author: { team: null } }
 * ```
 * @param value - The data to copy.
 * @param options - {@link DeepOptions}. Anything else, such as the key that a callback is handed, is ignored.
 * @group Deep
 */
export function omitUndefinedDeep<T extends Checkable, Class extends Function = never, Other = never>(
  value: T,
  options?: DeepOptionsOr<Class, Other>,
): OmitNullishDeep<T, undefined, EnteredBy<Class>> {
  return convert(value, RULE, classesOf(options)) as OmitNullishDeep<T, undefined, EnteredBy<Class>>;
}

const RULE: Rule = { replace: (leaf) => leaf, keeps: (member) => member !== undefined };
