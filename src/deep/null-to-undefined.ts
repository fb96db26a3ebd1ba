import type { Checkable } from '../messages/misuse.js';
import type { BuiltInOf, ExtrasOf, ContainerItem, Refilled } from './container-types.js';
import { convert, type Rule } from './convert.js';
import { classesOf, type DeepOptionsOr, type EnteredBy } from './deep-options.js';
import type { FrameworkNode } from './framework-node.js';
import type { KindOf, Leaf } from './kind-of.js';

/**
 * `T` with `undefined` in place of `null`, at every depth.
 *
 * It looks inside the same types as {@link NonNullableDeep}.
 *
 * @example
 * ```ts
 * import type { NullToUndefined } from 'nullwise';
 *
 * type Converted = NullToUndefined<{ seen: Date | null }>; // type: { seen: Date | undefined }
 * ```
 * @typeParam T - The type to convert.
 * @typeParam Entered - The instances of the classes in {@link DeepOptions}.
 * @group Deep
 */
export type NullToUndefined<T, Entered = never> = T extends Leaf | FrameworkNode
  ? // This test, unlike `T extends null`, is decided for a mapped type of a generic `T`.
    T & null extends never
    ? T
    : undefined
  : {
      leaf: T;
      container: Refilled<T, { item: NullToUndefined<ContainerItem<T>, Entered> }>;
      extended: NullToUndefined<BuiltInOf<T>, Entered> & NullToUndefined<ExtrasOf<T>, Entered>;
      tuple: { [I in keyof T]: NullToUndefined<T[I], Entered> };
      literal: { [K in keyof T]: NullToUndefined<T[K], Entered> };
      named: [Entered] extends [never] ? NullToUndefinedMembers<T> : NullToUndefinedEntering<T, Entered>;
      generic: T | NullToUndefinedMembers<T>;
    }[KindOf<T, Entered>];

/**
 * {@link NullToUndefined} of an interface or a class, under a name that keeps hovers and declarations short.
 *
 * @example
 * ```ts
 * import type { NullToUndefinedMembers } from 'nullwise';
 *
 * type Seen = NullToUndefinedMembers<{ seen: Date | null }>['seen']; // type: Date | undefined
 * ```
 * @typeParam T - The interface or class.
 * @group Helper types
 */
export type NullToUndefinedMembers<T> = { [K in keyof T]: NullToUndefined<T[K]> };

/**
 * {@link NullToUndefinedMembers} where {@link DeepOptions} names classes to enter.
 *
 * @example
 * ```ts
 * import type { NullToUndefinedEntering } from 'nullwise';
 *
 * class Post {
 *   private saved = false;
 *   seen: Date | null = null;
 * }
 * type Seen = NullToUndefinedEntering<{ post: Post }, Post>['post']['seen']; // type: Date | undefined
 * ```
 * @typeParam T - The interface or class.
 * @typeParam Entered - The instances of the classes to enter.
 * @group Helper types
 */
export type NullToUndefinedEntering<T, Entered> = { [K in keyof T]: NullToUndefined<T[K], Entered> };

/**
 * Copies data, with `undefined` in place of `null` at every depth.
 *
 * An instance of a class with methods, getters or setters is left as it is, unless {@link DeepOptions} lists the class.
 * The type of the result may still show it as converted: list value objects, such as dates, in {@link DeepLeaves}.
 *
 * @example
 * ```ts
 * import { nullToUndefined } from 'nullwise';
 *
 * const copy = nullToUndefined({ tags: ['a', null] }); // type: { tags: (string | undefined)[] }
 * copy; //=> { tags: ['a', undefined] }
 * ```
 * @param value - The data to copy.
 * @param options - {@link DeepOptions}. Anything else, such as the key that a callback is handed, is ignored.
 * @group Deep
 */
export function nullToUndefined<T extends Checkable, Class extends Function = never, Other = never>(
  value: T,
  options?: DeepOptionsOr<Class, Other>,
): NullToUndefined<T, EnteredBy<Class>> {
  return convert(value, RULE, classesOf(options)) as NullToUndefined<T, EnteredBy<Class>>;
}

const RULE: Rule = { replace: (leaf) => (leaf === null ? undefined : leaf), keeps: () => true };
