import type { Checkable } from '../core/misuse.js';
import { convert, type Rule } from './convert.js';
import type { InstanceOf } from './deep-kind.js';
import { classesOf, type DeepOptions } from './deep-options.js';
import type { OmitNullishDeep } from './omit-nullish-deep.js';

/**
 * Copies data without the members that are `undefined`, at every depth, and keeps those that are `null`, as the filter
 * of an ORM needs. The copy is made as {@link omitNullishDeep} makes it.
 *
 * @example
 * ```ts
 * import { omitUndefinedDeep } from 'nullwise';
 *
 * omitUndefinedDeep({ author: { name: undefined, team: null } }); //=> { author: { team: null } }
 * ```
 * @group Deep
 */
export function omitUndefinedDeep<T extends Checkable, Class extends Function = never>(
  value: T,
  options?: DeepOptions<Class> | number,
): OmitNullishDeep<T, undefined, InstanceOf<Class>> {
  return convert(value, RULE, classesOf(options)) as OmitNullishDeep<T, undefined, InstanceOf<Class>>;
}

const RULE: Rule = { replace: (leaf) => leaf, keeps: (member) => member !== undefined };
