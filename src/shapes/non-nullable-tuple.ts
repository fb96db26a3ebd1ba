import type { Kept } from '../core/not-null.js';
import type { Nullish } from '../core/nullish.js';
import type { Bounded } from '../generic/if-generic.js';
import type { IsBareArray } from '../generic/type-tools.js';
import type { ArrayLikeOf, IndexPatch, RequireSlots } from './tuple-tools.js';

/**
 * A tuple or array whose elements are not `null` or `undefined`. Pass `Index` to change only some of them.
 *
 * An optional element that loses `undefined` becomes required. So do those before it, but they may hold `undefined`. If
 * `Index` points into an array or a rest element, you get an intersection such as `{ 0: string } & (string | null)[]`.
 *
 * @example
 * ```ts
 * import type { NonNullableTuple } from 'nullwise';
 *
 * type Row = [name: string | null, score: number | null];
 * type Full = NonNullableTuple<Row>; // type: [name: string, score: number]
 * type Scored = NonNullableTuple<Row, 1>; // type: [name: string | null, score: number]
 * ```
 * @typeParam T - The tuple or array to change.
 * @typeParam Index - The indexes to change. By default, all.
 * @typeParam N - What to remove: `null`, `undefined` or, by default, both.
 * @group Shapes
 */
export type NonNullableTuple<
  T extends readonly unknown[],
  Index extends number = number,
  N extends Nullish = null | undefined,
> = T | Index extends unknown ? EachStrippedTuple<T, Index, N> : never;

type EachStrippedTuple<T extends readonly unknown[], Index extends number, N extends Nullish> = T extends unknown
  ? Bounded<T | Index, T, StrippedTuple<T, Index, N>>
  : never;

type StrippedTuple<T extends readonly unknown[], Index extends number, N extends Nullish> = T extends unknown
  ? IsBareArray<T> extends false
    ? number extends Index
      ? ArrayLikeOf<T, T[number] & Kept<N>> & T
      : IndexPatch<T, { [I in Index]: T[I] & Kept<N> }> & T
    : number extends Index
      ? undefined extends N
        ? { [I in keyof T]-?: T[I] & Kept<N> }
        : { [I in keyof T]: T[I] & Kept<N> }
      : AtSlots<undefined extends N ? RequireSlots<T, `${Index}`> : T, Index, N> extends infer Tuple
        ? number extends T['length']
          ? [OpenIndex<T, Index>] extends [never]
            ? Tuple
            : IndexPatch<T, { [I in OpenIndex<T, Index>]: T[I] & Kept<N> }> & Tuple
          : Tuple
        : never
  : never;

type AtSlots<T, Index extends number, N extends Nullish> = T extends unknown
  ? { [I in keyof T]: I extends `${Index}` ? T[I] & Kept<N> : T[I] }
  : never;

// The indexes that fall in a rest element, which has no slot to rebuild.
type OpenIndex<T, Index extends number> = Index extends unknown ? (`${Index}` extends keyof T ? never : Index) : never;
