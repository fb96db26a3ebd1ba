import type { Checkable, Misuse } from '../core/misuse.js';
import type { CheckedPaths, LikelyPaths } from '../paths/checked-paths.js';
import type { Path, SoleKey } from '../paths/path.js';
import type { Proved, ProvedKey } from '../paths/proved.js';
import { testOf } from '../paths/reader.js';
import type { IfAlwaysNull, PathVerdict } from '../paths/verdict.js';
import type { Doubt, Guarded, OneSided, ProvesNothing } from './guarded.js';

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

// A table and not a conditional type, so that a generic body can pass its `T`.
type HasPath<T, P> =
  | { found: unknown; missing: Misuse<{ noSuchPath: P; didYouMean: LikelyPaths<T, P> }> }[PathVerdict<T, P>]
  | IfAlwaysNull<T, P, unknown>;

/**
 * Makes a callback for `filter`, `find`, `every` and the like. It checks each {@link Path} into an item, as
 * {@link hasNotNull} does.
 *
 * @example
 * ```ts
 * import { notNullAt } from 'nullwise';
 *
 * const rows: [name: string, score: number | null][] = [['Ada', 0], ['Bob', null]];
 * const scored = rows.filter(notNullAt(1)); // type: [name: string, score: number][]
 * scored; //=> [['Ada', 0]]
 * ```
 * @param paths - Keys, dotted strings or arrays of steps: see {@link Path}.
 * @typeParam Callback - The parameters of the callback that the guard stands for. It is inferred from where the guard
 * goes.
 * @group Guards
 */
export function notNullAt<const Paths extends readonly Path[] & Checkable, Callback extends ShortList = [unknown?]>(
  ...paths: CheckedPaths<Callback[0], Paths>
): GuardFor<Callback, Paths>;
export function notNullAt(...paths: readonly Path[]): (value: unknown) => boolean {
  return testOf(paths);
}

/**
 * Up to three parameters. For more, `Callback` falls back to this type, and the guard is one that takes any item.
 *
 * @inline
 */
type ShortList = { 0?: unknown; length: 0 | 1 | 2 | 3 };

type GuardFor<Callback extends ShortList, Paths extends readonly unknown[]> = Callback extends never
  ? (...args: Extract<Callback, unknown[]>) => unknown // Never taken: it is where the compiler infers `Callback`.
  : // A table, which inference does not enter: that saves thousands of instantiations. Its index is that of `IfGeneric`,
    // written out for the same reason.
    {
      generic: (value: Callback[0]) => value is OneSided<Callback[0], Paths>;
      [decided: number]: SoleKey<Paths> extends PropertyKey
        ? (value: Callback[0]) => value is ProvedKey<Callback[0], Paths[0]>
        : GuardOf<Callback[0], Paths>;
      kept: ProvesNothing<Paths> extends true ? (value: unknown) => boolean : PathGuard<Paths>;
      // eslint-disable-next-line @typescript-eslint/no-explicit-any
    }[Callback extends { 0: unknown } ? (null extends Paths[number] ? 'generic' : any) : 'kept'];

type GuardOf<Item, Paths extends readonly unknown[]> = [Doubt<Paths>] extends [never]
  ? (value: Item) => value is Proved<Item, Paths>
  : ProvesNothing<Paths> extends true
    ? (value: Item) => boolean
    : (value: Item) => value is OneSided<Item, Paths>;
