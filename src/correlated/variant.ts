import type { NullishOf } from '../core/nullish-of.js';
import type { Nullish } from '../core/nullish.js';
import type { Flat } from '../core/type-tools.js';
import type { Refine } from '../shapes/refine.js';

/**
 * One case of `T`: the `Present` keys hold values and the `Absent` keys do not.
 *
 * An absent member holds whichever absent values it was declared with, or either if it was declared with none.
 */
export type Variant<T, Present extends keyof T, Absent extends keyof T> = Refine<
  T,
  Flat<
    { [K in Present]-?: T[K] & {} } & { [K in Absent]: [NullishOf<T[K]>] extends [never] ? Nullish : NullishOf<T[K]> }
  >
>;
