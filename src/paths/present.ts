/**
 * `T & {}` without `void`, which that intersection keeps. A generic `T` stays the plain `T & {}`.
 *
 * Inference takes `void` out, and the gate keeps it from doing so too early.
 */
export type Present<T, Gate> = [Gate, (T | null)[]] extends [unknown, (infer Value | void)[]] ? Value & {} : never;
