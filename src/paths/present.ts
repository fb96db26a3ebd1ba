/**
 * `T & {}` without `void`, which that intersection keeps. A generic `T` stays the plain `T & {}`.
 *
 * Inference takes `void` out, and would do so too early, in the declaration that uses this type. So it waits for
 * `Gate`, which is any type parameter of that declaration.
 */
export type Present<T, Gate> = [Gate, (T | null)[]] extends [unknown, (infer Value | void)[]] ? Value & {} : never;
