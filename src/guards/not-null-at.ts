import type { Checkable } from '../messages/misuse.js';
import type { CheckedPaths } from '../paths/check/checked-paths.js';
import type { Path, SoleKey } from '../paths/path.js';
import type { ProvedKey } from '../paths/prove/proved-key.js';
import type { Proved } from '../paths/prove/proved.js';
import { testOf } from '../paths/run/reader.js';
import type { MayFailAnyway, OneSided, ProvesNothing } from './guarded.js';
import type { PathGuard } from './path-guard.js';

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

type GuardOf<Item, Paths extends readonly unknown[]> = [MayFailAnyway<Paths>] extends [never]
  ? (value: Item) => value is Proved<Item, Paths>
  : ProvesNothing<Paths> extends true
    ? (value: Item) => boolean
    : (value: Item) => value is OneSided<Item, Paths>;
