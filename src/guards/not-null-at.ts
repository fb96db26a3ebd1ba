import type { Checkable, Misuse } from '../core/misuse.js';
import type { CheckedPaths, IfAlwaysNull, Instead, Verdict } from '../paths/checked-paths.js';
import type { Path, SoleKey } from '../paths/path.js';
import type { Proved, ProvedKey } from '../paths/proved.js';
import { testOf } from '../paths/reader.js';
import type { Doubt, Guarded, OneSided, ProvesNothing } from './guarded.js';

/**
 * A guard that {@link notNullAt} made with no item type in sight. It takes any value that has the paths.
 *
 * @example
 * ```ts
 * import { notNullAt, type PathGuard } from 'nullwise';
 *
 * export const hasEmail: PathGuard<readonly ['email']> = notNullAt('email');
 * hasEmail({ email: 'ada@example.com' }); //=> true
 * ```
 * @group Guards
 */
export type PathGuard<Paths extends readonly unknown[]> = <T>(
  // `Guarded` admits nothing more. It is there because a predicate's type must fit the parameter's.
  value: T & NoInfer<HasPaths<T, Paths> | Guarded<T, Paths>>,
  // These also keep `notNullAt` from taking an annotation of this type for a callback of one item type.
  ...ignored: unknown[]
) => value is Guarded<T, Paths>;

type HasPaths<T, Paths> = Paths extends readonly [infer P, ...infer Rest] ? HasPath<T, P> & HasPaths<T, Rest> : unknown;

// A table and not a conditional type, so that a generic body can pass its `T`.
type HasPath<T, P> =
  | { found: unknown; missing: Misuse<{ noSuchPath: P; didYouMean: Instead<T, P> }> }[Verdict<T, P>]
  | IfAlwaysNull<T, P, unknown>;

/**
 * Makes a guard for `filter`, `find`, `every` and the like: that an item has something at every step of each {@link Path}.
 *
 * @example
 * ```ts
 * import { notNullAt } from 'nullwise';
 *
 * const rows: [name: string, score: number | null][] = [['Ada', 0], ['Bob', null]];
 * const scored = rows.filter(notNullAt(1)); // type: [name: string, score: number][]
 * scored; //=> [['Ada', 0]]
 * ```
 * @typeParam Callback - The parameters of the callback that the guard stands for. It is inferred from where the guard goes.
 * @group Guards
 */
export function notNullAt<
  const Paths extends readonly Path[] & Checkable,
  Callback extends [unknown?, unknown?, unknown?] = [unknown?],
>(
  ...paths: CheckedPaths<Callback[0], Paths>
): Callback extends never
  ? (...args: Callback) => unknown // Never taken: it is where the compiler infers `Callback`.
  : // A table, which inference does not enter: that saves thousands of instantiations.
    {
      inline: SoleKey<Paths> extends infer Key extends PropertyKey
        ? (value: Callback[0]) => value is ProvedKey<Callback[0], Key>
        : GuardOf<Callback[0], Paths>;
      kept: ProvesNothing<Paths> extends true ? (value: unknown) => boolean : PathGuard<Paths>;
    }[Callback extends { 0: unknown } ? 'inline' : 'kept'];
export function notNullAt(...paths: readonly Path[]): (value: unknown) => boolean {
  return testOf(paths);
}

type GuardOf<Item, Paths extends readonly unknown[]> = [Doubt<Paths>] extends [never]
  ? (value: Item) => value is Proved<Item, Paths>
  : ProvesNothing<Paths> extends true
    ? (value: Item) => boolean
    : (value: Item) => value is OneSided<Item, Paths>;
