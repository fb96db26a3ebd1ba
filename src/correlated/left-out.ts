import type { GenericOr } from '../core/if-generic.js';
import type { NullishOf } from '../core/nullish-of.js';
import type { Flat, HasNoIndex, IsMappable } from '../core/type-tools.js';
import type { Refine } from '../shapes/refine.js';
import type { Variant } from './variant.js';

/** Each `Key` that was declared with no absent value. Comparing arrays decides `V | null` even while `V` is generic. */
export type UnnullableKeys<T, Key extends keyof T> = Key extends unknown
  ? T[Key][] extends {}[]
    ? unknown extends T[Key]
      ? never
      : Key
    : never
  : never;

/**
 * {@link Variant}, in which an absent key may be left out if it is `Unnullable`.
 *
 * While a generic member leaves that open, a generic body can still write the plain variant.
 */
export type LooseVariant<T, Present extends keyof T, Absent extends keyof T, Unnullable> = {
  generic: Variant<T, Present, Absent>;
  [decided: number]: [IsMappable<T>, Absent & Unnullable] extends [false, unknown] | [true, never]
    ? Variant<T, Present, Absent>
    : Refine<
        Lacking<T, Absent & Unnullable>,
        Flat<
          { [K in Present]-?: T[K] & {} } & { [K in Exclude<Absent, Unnullable>]: NullishOf<T[K]> } & {
            [K in Absent & Unnullable]?: null | undefined;
          }
        >
      >;
}[GenericOr<Unnullable>];

/** The case in which all the `Keys` are absent. */
export type NoneOf<T, Keys extends keyof T, Unnullable = UnnullableKeys<T, Keys>> = [Unnullable] extends [never]
  ? Variant<T, never, Keys>
  : LooseVariant<T, never, Keys, Unnullable>;

// `Omit` would lose the named keys that stand beside an index signature.
type Lacking<T, Key extends PropertyKey> =
  HasNoIndex<T> extends true ? Omit<T, Key> : { [K in keyof T as Exclude<K, Key>]: T[K] };
