import type { NullishOf } from '../core/nullish-of.js';
import type { Nullish } from '../core/nullish.js';
import type { Flat } from '../generic/type-tools.js';
import type { OptionalKeys } from '../keys/optional-keys.js';
import type { WithNarrowerMembers } from '../shapes/with-narrower-members.js';

/**
 * One case of `T`: the `Present` keys hold values and the `Absent` keys do not.
 *
 * An absent member holds whichever absent values it was declared with, or either if it was declared with none.
 */
export type Variant<T, Present extends keyof T, Absent extends keyof T> = WithNarrowerMembers<
  T,
  Flat<
    // A mapped type over generic keys gives its template for any key. Without the test, this would pass for a `Partial<T>`.
    { [K in Present]-?: K extends Present ? T[K] & {} : unknown } & {
      [K in Absent]: [NullishOf<T[K]>] extends [never] ? Nullish : NullishOf<T[K]>;
    }
  >
>;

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
