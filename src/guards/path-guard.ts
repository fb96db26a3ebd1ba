import type { Misuse } from '../messages/misuse.js';
import type { LikelyPaths } from '../paths/check/likely-paths.js';
import type { IfAlwaysNull, PathVerdict } from '../paths/check/verdict.js';
import type { Guarded } from './guarded.js';

/**
 * The type of a {@link notNullAt} callback that you keep in a variable. It takes any value that has the paths.
 *
 * @example
 * ```ts
 * import { notNullAt, type PathGuard } from 'nullwise';
 *
 * export const hasEmail: PathGuard<readonly ['email']> = notNullAt('email');
 * hasEmail({ email: 'ada@example.com' }); //=> true
 * ```
 * @typeParam Paths - The list of paths that the guard checks.
 * @group Guards
 */
export type PathGuard<Paths extends readonly unknown[]> = <T>(
  // `Guarded` admits nothing more. It is there because a predicate's type must fit the parameter's.
  value: T & NoInfer<HasPaths<T, Paths> | Guarded<T, Paths>>,
  index?: unknown,
  items?: unknown,
  // Never passed. It tells guards of different paths apart, and tells `notNullAt` that this type is not a callback's.
  paths?: (paths: Readonly<Paths>) => Readonly<Paths>,
) => value is Guarded<T, Paths>;

type HasPaths<T, Paths> = Paths extends readonly [infer P, ...infer Rest] ? HasPath<T, P> & HasPaths<T, Rest> : unknown;

// A table, so that a generic body can pass its `T`.
type HasPath<T, P> =
  | { found: unknown; missing: Misuse<{ noSuchPath: P; didYouMean: LikelyPaths<T, P> }> }[PathVerdict<T, P>]
  | IfAlwaysNull<T, P, unknown>;
