import type { Checkable } from '../core/misuse.js';
import { convert, type Rule } from './convert.js';
import type { Enter, InstanceOf } from './deep-kind.js';
import { classesOf, type DeepOptions } from './deep-options.js';
import type { Deep } from './deep.js';

/**
 * `T` with `undefined` in place of `null`, at every depth. It enters what {@link NonNullableDeep} does.
 *
 * @example
 * ```ts
 * import type { NullToUndefined } from 'nullwise';
 *
 * type Model = NullToUndefined<{ seen: Date | null }>; // type: { seen: Date | undefined }
 * ```
 * @typeParam Entered - The instances of the classes in {@link DeepOptions}.
 * @group Deep
 */
export type NullToUndefined<T, Entered = never> = Deep<T, null, undefined, Enter<Entered>>;

/**
 * Copies data, with `undefined` in place of `null` at every depth.
 *
 * An instance of a class with methods or accessors is entered only if {@link DeepOptions} names the class. Its type
 * cannot always tell.
 *
 * @example
 * ```ts
 * import { nullToUndefined } from 'nullwise';
 *
 * nullToUndefined({ id: 1, tags: ['a', null] }); //=> { id: 1, tags: ['a', undefined] }
 * ```
 * @group Deep
 */
export function nullToUndefined<T extends Checkable, Class extends Function = never>(
  value: T,
  options?: DeepOptions<Class> | number,
): NullToUndefined<T, InstanceOf<Class>> {
  return convert(value, RULE, classesOf(options)) as NullToUndefined<T, InstanceOf<Class>>;
}

const RULE: Rule = { replace: (leaf) => (leaf === null ? undefined : leaf), keeps: () => true };
