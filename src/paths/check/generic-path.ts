import type { VisibleKey } from '../../generic/readable-key.js';
import type { Head, Tail } from '../path.js';
import type { IfAlwaysNull, PathVerdict } from './verdict.js';

/**
 * A type that the path `P` fits only if a generic `T` has it. The verdict goes by the constraint of `T`. A `Partial<T>`
 * has no constraint to go by, so each step is also looked up among the keys that the compiler can see.
 */
export type GenericPath<T, P> = P & (ByFirstKey<T & {}, P> | IfFound<T, P> | KeysAsSteps<T & {}, P>);

// One or two steps that are generic themselves, so that there is nothing to look up.
type KeysAsSteps<T, P> = readonly [keyof T, (keyof (T[P[0 & keyof P] & keyof T] & {}))?];

type IfFound<T, P> = { found: unknown; missing: never }[PathVerdict<T, P>] | IfAlwaysNull<T, P, unknown>;

type ByFirstKey<T, P> = StartingWith<VisibleKey<T>, P> &
  (IfFound<T[Head<P> & keyof T], Tail<P>> | ByNextKey<T[Head<P> & keyof T] & {}, P>);

type ByNextKey<Member, P> = P extends `${string}.${infer Rest}`
  ? `${string}.${ByFirstKey<Member, Rest> & string}`
  : never;

type StartingWith<Key, P> = P extends readonly unknown[]
  ? readonly [Key, ...unknown[]]
  : P extends `${string}.${string}`
    ? `${Key & string}.${string}`
    : Key;
