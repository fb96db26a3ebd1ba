import type { Exact, Head, Tail } from '../path.js';

/** {@link Outline} for a list of paths. */
export type Outlines<Paths> = Paths extends readonly [infer P, ...infer Rest] ? Outline<Exact<P>> & Outlines<Rest> : {};

/**
 * What a path proves of any value. Generic code reads it where the walker cannot be run, as for a `Partial<T>`.
 *
 * A `*` leaves a telltale, or any other proof would pass for one of `*`. Without the `as`, a proof of one key would pass
 * for a proof of every key.
 */
export type Outline<P> = P extends null
  ? {}
  : Head<P> extends '*'
    ? { readonly [Symbol.species]: Outline<Tail<P>> }
    : { readonly [K in Head<P> & PropertyKey as K]: Outline<Tail<P>> };
