import type { IfGeneric } from '../generic/if-generic.js';
import type { Primitive } from '../generic/type-tools.js';
import { isObject } from '../objects/members.js';
import type { InstanceOf } from './host-object.js';

/**
 * The options of a converter such as {@link nullToUndefined}. List your own entities in `classes` to have their
 * instances converted. Do not list another library's value objects: a luxon date would become invalid.
 *
 * A converter ignores a second argument that has no `classes`, so you can pass it straight to `map`.
 *
 * @example
 * ```ts
 * import { nullToUndefined } from 'nullwise';
 *
 * class Post {
 *   title: string | null = null;
 *   isDraft() {
 *     return this.title === undefined;
 *   }
 * }
 * nullToUndefined(new Post(), { classes: [Post] }).isDraft(); //=> true
 * ```
 * @typeParam Class - The classes that are named.
 * @group Deep
 */
export interface DeepOptions<Class extends Function = Function> {
  /**
   * The classes to enter although they have methods, each with its subclasses. The copy keeps the prototype. It has no
   * `#private` member, so a method that needs one throws.
   */
  readonly classes?: readonly Class[] | undefined;
}

/**
 * {@link DeepOptions}, or whatever else a callback is handed after its value.
 *
 * `& object` admits an object that shares no key with the options, while a literal with a stray key stays an error.
 * `unknown` and a type parameter fit no such type, so they are inferred as `Other`.
 *
 * @example
 * ```ts
 * import type { DeepOptionsOr } from 'nullwise';
 *
 * type TakesKey = 'row' extends DeepOptionsOr<Function, never> ? true : false; // type: true
 * ```
 * @typeParam Class - The classes that the options name.
 * @typeParam Other - The type of the argument, if that is `unknown` or a type parameter.
 * @group Helper types
 */
export type DeepOptionsOr<Class extends Function, Other> =
  | (DeepOptions<Class> & object)
  | Primitive
  | (Other & IfGeneric<Other, unknown, unknown extends Other ? unknown : never>);

/**
 * The instances of the classes that {@link DeepOptions} names. It shows in generic code.
 *
 * @example
 * ```ts
 * import type { EnteredBy } from 'nullwise';
 *
 * type Entered = EnteredBy<typeof Date>; // type: Date
 * ```
 * @typeParam Class - The classes.
 * @group Helper types
 */
export type EnteredBy<Class> = Class extends unknown ? InstanceOf<Class> : never;

/** The classes that some options name. */
export function classesOf(options: unknown): readonly Function[] {
  if (!isObject(options) || !('classes' in options) || options.classes === undefined) return [];
  const { classes } = options;
  if (Array.isArray(classes) && classes.every((each) => each?.prototype)) return classes;
  throw new TypeError('Expected the options { classes }, with an array of classes');
}
