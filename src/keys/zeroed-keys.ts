import type { HasNoIndex, IsWideKey, Primitive } from '../generic/type-tools.js';

/** The named keys of `T`, each with the value 0, so that only an optional one reads as `undefined`. */
export type ZeroedKeys<T> = T extends Primitive | readonly unknown[]
  ? ZeroedBesideIndex<T extends Primitive ? {} : T>
  : HasNoIndex<T> extends true
    ? { [K in keyof T]: 0 }
    : ZeroedBesideIndex<T>;

type ZeroedBesideIndex<T> = { [K in keyof T as IsWideKey<K> extends true ? never : K]: 0 };
