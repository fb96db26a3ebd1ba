import type { NullishOf } from '../core/nullish-of.js';
import type { Flat, HasNoIndex, IsMappable, KeysAmong } from '../generic/type-tools.js';
import type { WithNarrowerMembers } from '../shapes/with-narrower-members.js';
import type { Variant } from './variant.js';

/**
 * Each of the `Keys` that a member of `T` declares with no absent value. An array test decides `V | null` even while
 * `V` is generic.
 */
export type UnnullableKeys<T, Keys> = T extends unknown ? EachUnnullable<T, KeysAmong<T, Keys>> : never;

type EachUnnullable<T, Key extends keyof T> = Key extends unknown
  ? T[Key][] extends {}[]
    ? unknown extends T[Key]
      ? never
      : Key
    : never
  : never;

/** {@link Variant}, in which an absent key may be left out if it is `Unnullable`. A class keeps all its keys. */
type LooseVariant<T, Present extends keyof T, Absent extends keyof T, Unnullable> = [
  IsMappable<T>,
  Absent & Unnullable,
] extends [false, unknown] | [true, never]
  ? Variant<T, Present, Absent>
  : WithNarrowerMembers<
      WithoutKeys<T, Absent & Unnullable>,
      LooseMembers<T, Present, Exclude<Absent, Unnullable>, Absent & Unnullable>
    >;

// Each set of keys is a parameter of its own, since only then does a mapped type keep `readonly` and `?`.
type LooseMembers<T, Present extends keyof T, Absent extends keyof T, LeftOut extends keyof T> = Flat<
  { [K in Present]-?: T[K] & {} } & { [K in Absent]: NullishOf<T[K]> } & Omissible<T, LeftOut>
>;

// Inline, it would not mention `T`, and would lose the `readonly` of `T`.
type Omissible<T, Key extends keyof T> = { [K in Key]?: null | undefined };

/** The cases in which one of the `Keys` is present, and the others may be left out. */
export type LooseOne<T, Keys> = T extends unknown
  ? LooseOneOf<T, KeysAmong<T, Keys>, KeysAmong<T, Keys>, UnnullableKeys<T, Keys>>
  : never;

type LooseOneOf<T, Key extends keyof T, Keys extends keyof T, Unnullable> = Key extends unknown
  ? LooseVariant<T, Key, Exclude<Keys, Key>, Unnullable>
  : never;

/** The case in which all the `Keys` are absent, and may be left out. */
export type LooseNone<T, Keys> = T extends unknown
  ? LooseVariant<T, never, KeysAmong<T, Keys>, UnnullableKeys<T, Keys>>
  : never;

// `Omit` would lose the named keys that stand beside an index signature.
type WithoutKeys<T, Key extends PropertyKey> =
  HasNoIndex<T> extends true ? Omit<T, Key> : { [K in keyof T as Exclude<K, Key>]: T[K] };
