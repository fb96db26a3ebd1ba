import type { NullishOf } from '../core/nullish-of.js';
import type { Nullish } from '../core/nullish.js';
import type { Flat } from '../core/type-tools.js';
import type { OptionalKeys } from '../keys/optional-keys.js';
import type { Refine } from '../shapes/refine.js';

/**
 * One case of `T`: the `Present` keys hold values and the `Absent` keys do not.
 *
 * An absent member holds whichever absent values it was declared with, or either if it was declared with none.
 */
export type Variant<T, Present extends keyof T, Absent extends keyof T> = Refine<
  T,
  // No key is `never`. Without those tests a generic key could read either part, and this would pass for a `Partial<T>`.
  Flat<
    { [K in Present]-?: [K] extends [never] ? unknown : T[K] & {} } & {
      [K in Absent]: [K] extends [never] ? unknown : AbsentValue<T[K]>;
    }
  >
>;

type AbsentValue<Member> = [NullishOf<Member>] extends [never] ? Nullish : NullishOf<Member>;

/**
 * A case that no value fits, for an optional `Key` that is present in `Case`.
 *
 * Under `exactOptionalPropertyTypes`, the compiler forgets that a member may be missing when it matches a value against
 * a union member by member. The value must then fit every case that it matched, so this one gets it refused.
 */
export type Tripwire<T, Key, Case> = { member: undefined } extends { member?: 0 }
  ? never
  : Key extends OptionalKeys<T>
    ? Case & { readonly [Symbol.species]: never }
    : never;
