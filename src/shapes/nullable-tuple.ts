import type { Nullish } from '../core/nullish.js';
import type { IfGeneric } from '../generic/if-generic.js';
import type { IsBareArray } from '../generic/type-tools.js';
import type { ArrayLikeOf } from './tuple-tools.js';

/**
 * A tuple or array in which every element may also be `null` or `undefined`.
 *
 * A subclass of `Array`, or an array with more members, becomes a plain array.
 *
 * @example
 * ```ts
 * import type { NullableTuple } from 'nullwise';
 *
 * type Score = [name: string, score: number];
 * type Row = NullableTuple<Score, null>; // type: [name: string | null, score: number | null]
 * ```
 * @typeParam T - The tuple or array to change.
 * @typeParam N - What to add: `null`, `undefined` or, by default, both.
 * @group Shapes
 */
export type NullableTuple<T extends readonly unknown[], N extends Nullish = null | undefined> = [T] extends [unknown]
  ? WidenedTuple<T, N> | IfGeneric<T, T, never>
  : never;

type WidenedTuple<T extends readonly unknown[], N> = T extends unknown
  ? IsBareArray<T> extends true
    ? { [I in keyof T]: T[I] | N }
    : ArrayLikeOf<T, T[number] | N>
  : // A telltale, without which one `N` would pass for another.
    T & { readonly [Symbol.species]: N };
