import type { Nullish } from '../core/nullish.js';
import type { IfGeneric } from '../generic/if-generic.js';
import type { BuiltInOf, ExtrasOf, ContainerItem, Refilled } from './container-types.js';
import type { KindOf, Leaf } from './kind-of.js';

/**
 * `T` in which every member, at every depth, may also be `null` or `undefined`.
 *
 * `T` itself does not become nullable. It looks inside the same types as {@link NonNullableDeep}.
 *
 * @example
 * ```ts
 * import type { NullableDeep } from 'nullwise';
 *
 * type Draft = NullableDeep<{ author: { name: string } }, null>; // type: { author: { name: string | null } | null }
 * ```
 * @typeParam T - The type to change.
 * @typeParam N - What to add: `null`, `undefined` or, by default, both.
 * @group Deep
 */
export type NullableDeep<T, N extends Nullish = null | undefined> = [T] extends [unknown]
  ? WidenedDeep<T, N> | IfGeneric<T, T, never>
  : never;

type WidenedDeep<T, N extends Nullish> = T extends Leaf
  ? T
  : {
      leaf: T;
      container: Refilled<T, { item: NullableDeep<ContainerItem<T>, N> }, N>;
      extended: NullableDeep<BuiltInOf<T>, N> & NullableDeep<ExtrasOf<T>, N>;
      tuple: { [I in keyof T]: NullableDeep<T[I], N> | N };
      literal: { [K in keyof T]: NullableDeep<T[K], N> | N };
      named: NullableDeepMembers<T, N>;
      generic: T | NullableDeepMembers<T, N>;
    }[KindOf<T>];

/**
 * {@link NullableDeep} of an interface or a class, under a name that keeps hovers and declarations short.
 *
 * @example
 * ```ts
 * import type { NullableDeepMembers } from 'nullwise';
 *
 * type Id = NullableDeepMembers<{ id: number }, null>['id']; // type: number | null
 * ```
 * @typeParam T - The interface or class.
 * @typeParam N - The absent values to add.
 * @group Helper types
 */
export type NullableDeepMembers<T, N extends Nullish> = { [K in keyof T]: NullableDeep<T[K], N> | N };
