import type { Checkable } from '../core/misuse.js';
import { convert, type Rule } from './convert.js';
import type { Enter, InstanceOf } from './deep-kind.js';
import { classesOf, type DeepOptions } from './deep-options.js';
import type { Deep } from './deep.js';

/**
 * `T` with `null` in place of `undefined`, at every depth. An optional key stays optional.
 *
 * It enters what {@link NonNullableDeep} does.
 *
 * @example
 * ```ts
 * import type { UndefinedToNull } from 'nullwise';
 *
 * type Row = UndefinedToNull<{ seen: Date | undefined }>; // type: { seen: Date | null }
 * ```
 * @typeParam Entered - The instances of the classes in {@link DeepOptions}.
 * @group Deep
 */
export type UndefinedToNull<T, Entered = never> = Deep<T, undefined | void, null, Enter<Entered>>;

/**
 * Copies data, with `null` in place of `undefined` at every depth. A missing key stays missing.
 *
 * An instance of a class with methods or accessors is entered only if {@link DeepOptions} names the class. Its type
 * cannot always tell.
 *
 * @example
 * ```ts
 * import { undefinedToNull } from 'nullwise';
 *
 * undefinedToNull({ id: 1, tags: ['a', undefined] }); //=> { id: 1, tags: ['a', null] }
 * ```
 * @group Deep
 */
export function undefinedToNull<T extends Checkable, Class extends Function = never>(
  value: T,
  options?: DeepOptions<Class> | number,
): UndefinedToNull<T, InstanceOf<Class>> {
  return convert(value, RULE, classesOf(options)) as UndefinedToNull<T, InstanceOf<Class>>;
}

const RULE: Rule = { replace: (leaf) => (leaf === undefined ? null : leaf), keeps: () => true };
