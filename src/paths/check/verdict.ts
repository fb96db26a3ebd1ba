import type { Nullish } from '../../core/nullish.js';
import type { IsWideKey, Primitive } from '../../generic/type-tools.js';
import type { IsPlain } from '../is-plain.js';
import type { Head, Tail } from '../path.js';
import type { ReadByStar, IsOpen, KeyOfStep } from '../step.js';
import type { IsOneShot } from './rereadable.js';

/** `Then` if `T` is null before the end of the path. There is nothing to check the path against, so it passes. */
export type IfAlwaysNull<T, P, Then> = PathVerdict<T, P> extends never ? Then : never;

/** `'found'` if a member of `T` has the path, and `'missing'` if one lacks it. */
export type PathVerdict<T, P> = P extends unknown ? (IsWide<P> extends true ? 'found' : FollowPath<T, P>) : never;

/** Whether `P` stands for endless paths, as `string` does. */
export type IsWide<P> = P extends readonly unknown[]
  ? number extends P['length']
    ? true
    : false
  : string extends P
    ? true
    : P extends string
      ? false
      : IsWideKey<P>;

type FollowPath<T, P> = P extends null
  ? 'found'
  : IsPlain<T, P> extends true
    ? 'found'
    : // An infer stop for a generic path.
      [Head<P>, Tail<P>] extends [infer Step, infer Rest]
      ? FollowStep<T, Step, Rest>
      : never;

/** {@link PathVerdict} for a path that is given as its first step and the rest. */
export type FollowStep<T, Step, Rest> = T extends Nullish | void
  ? never
  : Step extends '*'
    ? T extends Primitive
      ? 'missing'
      : [keyof T] extends [never]
        ? 'found'
        : IsOneShot<T> extends true
          ? 'missing'
          : FollowPath<ReadByStar<T>, Rest>
    : KeyOfStep<T, Step> extends infer Key extends keyof T
      ? FollowPath<T[Key], Rest>
      : true extends IsOpen<T> | IsWideKey<Step>
        ? 'found'
        : 'missing';
