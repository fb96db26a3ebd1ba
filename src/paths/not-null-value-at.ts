import type { Nullish } from '../core/nullish.js';
import type { Allowed } from './check/allowed.js';
import type { Head, Tail } from './path.js';
import type { Present } from './present.js';
import type { ReadByStar, IsOpen, KeyOfStep } from './step.js';

/**
 * The type at the end of a {@link Path} into `T`, without `null` and `undefined`. A union of paths gives a union.
 *
 * A key that only some union members have reads from those members.
 *
 * @example
 * ```ts
 * import type { NotNullValueAt } from 'nullwise';
 *
 * type Query = { issues?: { edges: ({ node: { title: string } | null } | null)[] | null } };
 * type Issue = NotNullValueAt<Query, 'issues.edges.*.node'>; // type: { title: string }
 * ```
 * @typeParam T - The type that the path leads into.
 * @typeParam P - A path, or a union of paths.
 * @group Paths
 */
export type NotNullValueAt<T, P extends keyof Allowed<T, P> | readonly (keyof Allowed<T, P>)[]> =
  ValueAt<T, P> extends unknown ? ValueAt<T, P> & {} : never;

type ValueAt<T, P> = P extends null
  ? Present<T, P>
  : // An infer stop for a generic path.
    [Head<P>, Tail<P>] extends [infer Step, infer Rest]
    ? // A `string` may hold any number of steps.
      string extends P
      ? unknown
      : ValueAfter<T, Step, Rest>
    : never;

type ValueAfter<T, Step, Rest> = T extends Nullish | void
  ? never
  : IsOpen<T> extends true
    ? unknown extends T
      ? T
      : unknown
    : Step extends '*'
      ? ValueAt<ReadByStar<T>, Rest>
      : KeyOfStep<T, Step> extends infer Key extends keyof T
        ? ValueAt<T[Key], Rest>
        : never;
