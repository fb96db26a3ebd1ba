import type { GenericOr } from '../../generic/if-generic.js';
import type { Within } from '../../generic/type-tools.js';
import type { Exact, PlainKeys } from '../path.js';
import type { Outlines } from './outline.js';
import type { WithValues } from './patch.js';
import type { WalkEachMember } from './walk.js';

/** A barrier before the walker: it proves `Paths` for `T`, which is a member of the union `Whole` or of its constraint. */
export interface PathsWalker<in out T, in out Paths extends readonly unknown[], in out Whole> {
  paths: { member: T & Outlines<Paths>; [decided: number]: ProvePaths<T, Paths, T> }[GenericOr<T, 'member'>];
  [decided: number]: ProvePaths<T, Paths, Whole>;
}

type ProvePaths<T, Paths extends readonly unknown[], Whole> = T extends readonly unknown[]
  ? Within<WalkEachPath<T, Paths, WholeStandIn<T, Whole>>, T>
  : PlainKeys<Paths> extends infer Keys extends keyof T
    ? WithValues<T, Keys>
    : Within<WalkEachPath<T, Paths, WholeStandIn<T, Whole>>, T>;

// The walker asks whether its `Whole` fits `T`, and if not, drops a `T` that the path rules out. From the second path on
// `T` has changed, so the real union would give the wrong answer. `never` makes it yes, and `unknown` makes it no.
type WholeStandIn<T, Whole> = [Whole & {}] extends [T] ? never : unknown;

// An infer stop for a generic key.
type WalkEachPath<T, Paths, Whole> = Paths extends readonly [infer P, ...infer Rest]
  ? WalkEachPath<Exact<P> extends infer Known extends {} ? WalkEachMember<T, Known, Whole> : T, Rest, Whole>
  : T & {};
