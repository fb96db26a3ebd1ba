import type { Checkable } from '../messages/misuse.js';
import type { BuiltInOf, ExtrasOf, ContainerItem, Refilled } from './container-types.js';
import { convert, type Rule } from './convert.js';
import { classesOf, type DeepOptionsOr, type EnteredBy } from './deep-options.js';
import type { FrameworkNode } from './framework-node.js';
import type { KindOf, Leaf } from './kind-of.js';

/**
 * `T` with `null` in place of `undefined`, at every depth. An optional key stays optional.
 *
 * It looks inside the same types as {@link NonNullableDeep}.
 *
 * @example
 * ```ts
 * import type { UndefinedToNull } from 'nullwise';
 *
 * type Converted = UndefinedToNull<{ seen: Date | undefined }>; // type: { seen: Date | null }
 * ```
 * @typeParam T - The type to convert.
 * @typeParam Entered - The instances of the classes in {@link DeepOptions}.
 * @group Deep
 */
export type UndefinedToNull<T, Entered = never> = T extends Leaf | FrameworkNode
  ? // This test, unlike `T extends undefined`, is decided for a mapped type of a generic `T`.
    T & undefined extends never
    ? T
    : null
  : {
      leaf: T;
      container: Refilled<T, { item: UndefinedToNull<ContainerItem<T>, Entered> }>;
      extended: UndefinedToNull<BuiltInOf<T>, Entered> & UndefinedToNull<ExtrasOf<T>, Entered>;
      tuple: { [I in keyof T]: UndefinedToNull<T[I], Entered> };
      literal: { [K in keyof T]: UndefinedToNull<T[K], Entered> };
      named: [Entered] extends [never] ? UndefinedToNullMembers<T> : UndefinedToNullEntering<T, Entered>;
      generic: T | UndefinedToNullMembers<T>;
    }[KindOf<T, Entered>];

/**
 * {@link UndefinedToNull} of an interface or a class, under a name that keeps hovers and declarations short.
 *
 * @example
 * ```ts
 * import type { UndefinedToNullMembers } from 'nullwise';
 *
 * type Seen = UndefinedToNullMembers<{ seen: Date | undefined }>['seen']; // type: Date | null
 * ```
 * @typeParam T - The interface or class.
 * @group Helper types
 */
export type UndefinedToNullMembers<T> = { [K in keyof T]: UndefinedToNull<T[K]> };

/**
 * {@link UndefinedToNullMembers} where {@link DeepOptions} names classes to enter.
 *
 * @example
 * ```ts
 * import type { UndefinedToNullEntering } from 'nullwise';
 *
 * class Post {
 *   private saved = false;
 *   seen: Date | undefined = undefined;
 * }
 * type Seen = UndefinedToNullEntering<{ post: Post }, Post>['post']['seen']; // type: Date | null
 * ```
 * @typeParam T - The interface or class.
 * @typeParam Entered - The instances of the classes to enter.
 * @group Helper types
 */
export type UndefinedToNullEntering<T, Entered> = { [K in keyof T]: UndefinedToNull<T[K], Entered> };

/**
 * Copies data, with `null` in place of `undefined` at every depth. A missing key stays missing.
 *
 * An instance of a class with methods, getters or setters is left as it is, unless {@link DeepOptions} lists the class.
 * The type of the result may still show it as converted: list value objects, such as dates, in {@link DeepLeaves}.
 *
 * @example
 * ```ts
 * import { undefinedToNull } from 'nullwise';
 *
 * const copy = undefinedToNull({ tags: ['a', undefined] }); // type: { tags: (string | null)[] }
 * copy; //=> { tags: ['a', null] }
 * ```
 * @param value - The data to copy.
 * @param options - {@link DeepOptions}. Anything else, such as the key that a callback is handed, is ignored.
 * @group Deep
 */
export function undefinedToNull<T extends Checkable, Class extends Function = never, Other = never>(
  value: T,
  options?: DeepOptionsOr<Class, Other>,
): UndefinedToNull<T, EnteredBy<Class>> {
  return convert(value, RULE, classesOf(options)) as UndefinedToNull<T, EnteredBy<Class>>;
}

const RULE: Rule = { replace: (leaf) => (leaf === undefined ? null : leaf), keeps: () => true };
