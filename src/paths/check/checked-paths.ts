import type { GenericOr } from '../../generic/if-generic.js';
import type { Path, PlainKeys, SoleKey } from '../path.js';
import type { GenericPath } from './generic-path.js';
import type { LikelyPaths } from './likely-paths.js';
import type { IfAlwaysNull, IsWide, PathVerdict } from './verdict.js';

/**
 * The type of a rest parameter that takes paths into `T`: each path that `T` has stays as it is, and each other becomes
 * the paths that were likely meant. That gives both the compile error and the editor's completions.
 *
 * To pass the paths on with a spread, declare them as `const Paths extends Path[]`.
 *
 * @example
 * ```ts
 * import type { CheckedPaths } from 'nullwise';
 *
 * type User = { team: { name: string; lead: { email: string } } };
 * type Meant = CheckedPaths<User, ['team.laed.email']>; // type: ["team.lead.email"]
 * ```
 * @typeParam T - The type that the paths lead into.
 * @typeParam Paths - The list of paths, as the caller wrote it.
 * @group Paths
 */
export type CheckedPaths<T, Paths extends readonly unknown[]> =
  | (Paths extends unknown
      ? Path extends Paths[number]
        ? Paths
        : PathsInto<T, Paths, 'a step is misspelt, private or protected, or a generic type hides it'>
      : never)
  // This is `never`. It shows the compiler that `Paths` is `const`, so that an array of steps keeps its literals.
  | (Paths & (Paths extends unknown ? never : unknown));

// `Causes` is a printed hint, for a generic body or `this`.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type PathsInto<T, Paths extends readonly unknown[], Causes> =
  SoleKey<Paths> extends keyof T
    ? Paths
    : PlainKeys<Paths> extends keyof T
      ? Paths
      : { [I in keyof Paths]: CheckedPath<T, Paths[I]> };

// Tables, so that a generic body can pass its paths.
type CheckedPath<T, P> = {
  key: { [K in P & PropertyKey]: PathInto<T, K> }[P & PropertyKey];
  steps: PathInto<T, P>;
  wide: P;
}[P extends unknown ? (IsWide<P> extends true ? 'wide' : P extends readonly unknown[] ? 'steps' : 'key') : never];

// The test always holds. In an error it turns this alias into a list of keys, or in a generic body keeps its short
// name.
type PathInto<T, P> = Lookup<T, P> extends unknown ? Lookup<T, P> : never;

type Lookup<T, P> = {
  generic: GenericPath<T, P>;
  [decided: number]: { found: P; missing: LikelyPaths<T, P> }[PathVerdict<T, P>] | IfAlwaysNull<T, P, P>;
}[GenericOr<T>];
