import type { Nullish } from '../core/nullish.js';
import type { ByConstraint, GenericOr, WritableAs } from '../generic/if-generic.js';
import type { HasNoIndex } from '../generic/type-tools.js';
import type { AllOptional } from '../shapes/all-optional.js';
import type { OptionalProps } from '../shapes/optional-props.js';
import type { BuiltInOf, Container, ExtrasOf, ContainerItem, Refilled } from './container-types.js';
import type { KindOf, Leaf } from './kind-of.js';

/**
 * `T` in which every key, at every depth, may be left out. Pass `N` to let the keys hold `null` or `undefined` too.
 *
 * No element of an array, tuple, `Map` or `Set` becomes optional. It looks inside the same types as
 * {@link NonNullableDeep}. `T` is not inferred from it, so in a generic signature use {@link AllOptionalDeep}.
 *
 * @example
 * ```ts
 * import type { OptionalDeep } from 'nullwise';
 *
 * type Config = { db: { replicas: { port: number }[] }; started: Date };
 * type Overrides = OptionalDeep<Config>; // type: { db?: { replicas?: { port?: number }[] }; started?: Date }
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - What an optional key may also hold: `null`, `undefined` or both. By default, neither.
 * @group Deep
 */
export type OptionalDeep<T, N extends Nullish = never> = [T] extends [unknown]
  ? { generic: OpenOptionalDeep<T, N>; [decided: number]: LoosenedDeep<T, N> }[GenericOr<T>]
  : never;

type LoosenedDeep<T, N extends Nullish> = T extends Leaf
  ? T
  : {
      leaf: T;
      container: Refilled<T, { item: OptionalDeep<ContainerItem<T>, N> }>;
      extended: OptionalDeep<BuiltInOf<T>, N> & OptionalDeep<ExtrasOf<T>, N>;
      tuple: { [I in keyof T]: OptionalDeep<T[I], N> };
      literal: HasNoIndex<T> extends true ? { [K in keyof T]?: OptionalDeep<T[K], N> | N } : OptionalMembers<T, N>;
      named: OptionalMembers<T, N>;
      generic: unknown;
    }[KindOf<T>];

type OptionalMembers<T, N extends Nullish> = [N] extends [never] ? OptionalDeepMembers<T> : OptionalDeepMembersOr<T, N>;

// What generic code sees: a plain mapped type, unless the constraint of `T` admits a leaf or a container.
// The deep view is for reading alone: checking a write against it would recur without end, and let any write pass.
type OpenOptionalDeep<T, N extends Nullish> =
  | T
  | {
      object: WritableAs<T, AllOptional<T, N>, { [K in keyof T]?: OptionalDeep<T[K], N> | N } & CaseByCase<T, N>>;
      [other: number]: LoosenedDeep<T, N>;
    }[ByConstraint<T, Leaf | readonly unknown[] | Container>];

// The same view of each type in the constraint of `T`, which keeps a union apart. A bare `object` gets none, since it
// would fit any `Partial`. `LoosenedDeep` would be more exact, and costs a library such as chart.js a quarter more.
type CaseByCase<T, N extends Nullish> = T extends unknown
  ? { keyed: { [K in keyof T]?: OptionalDeep<T[K], N> | N }; bare: unknown }[[keyof T] extends [never]
      ? 'bare'
      : 'keyed']
  : never;

/**
 * {@link OptionalDeep} of an interface or a class, under a name that keeps hovers and declarations short.
 *
 * @example
 * ```ts
 * import type { OptionalDeepMembers } from 'nullwise';
 *
 * type Id = OptionalDeepMembers<{ id: number }>['id']; // type: number | undefined
 * ```
 * @typeParam T - The interface or class.
 * @group Helper types
 */
export type OptionalDeepMembers<T> = { [K in keyof OptionalShape<T>]: OptionalDeep<T[K & keyof T]> };

/**
 * {@link OptionalDeepMembers} whose keys may also hold an absent value.
 *
 * @example
 * ```ts
 * import type { OptionalDeepMembersOr } from 'nullwise';
 *
 * type Id = OptionalDeepMembersOr<{ id: number }, null>['id']; // type: number | null | undefined
 * ```
 * @typeParam T - The interface or class.
 * @typeParam N - The absent values that an optional key may hold.
 * @group Helper types
 */
export type OptionalDeepMembersOr<T, N extends Nullish> = {
  [K in keyof OptionalShape<T>]: OptionalDeep<T[K & keyof T], N> | N;
};

// The keys of `T`, all optional. A `?` on an index signature would add `undefined` to its values.
type OptionalShape<T> = HasNoIndex<T> extends true ? { [K in keyof T]?: 0 } : OptionalProps<T, keyof T>;
