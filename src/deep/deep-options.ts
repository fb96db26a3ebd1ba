/**
 * What a deep converter takes after the value. A number in its place is ignored, so a converter can go to `map`.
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
 * @group Deep
 */
export interface DeepOptions<Class extends Function = Function> {
  /**
   * The classes to enter although they have methods, each with its subclasses. The copy keeps the prototype. It has no
   * `#private` member, so a method that needs one throws.
   */
  readonly classes?: readonly Class[] | undefined;
}

/** The classes that some options name. */
export function classesOf(options: DeepOptions | number | undefined): readonly Function[] {
  if (options == null || typeof options === 'number') return [];
  const { classes = [], ...others } = options;
  const isValid = Array.isArray(classes) && classes.every((each) => each?.prototype);
  if (typeof options === 'object' && isValid && Object.keys(others).length === 0) return classes;
  throw new TypeError('Expected the options { classes }, with an array of classes');
}
