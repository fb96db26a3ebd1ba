import type { GenericOr } from '../generic/if-generic.js';
import type { KeysAmong } from '../generic/type-tools.js';
import type { KeyHint } from '../messages/key-hint.js';
import type { LooseNone, UnnullableKeys } from './left-out.js';
import type { Variant } from './variant.js';

/**
 * `T` in which the `Keys`, by default all its keys, either all hold values or are all null, as after a left join.
 *
 * A check of one member narrows the others. If a key is not nullable in `T`, leave it out when it has no value.
 *
 * @example
 * ```ts
 * import type { AllOrNoneNotNull } from 'nullwise';
 *
 * type Fields = { lat: number | null; lon: number | null };
 * type Place = AllOrNoneNotNull<Fields>; // type: { lat: number; lon: number } | { lat: null; lon: null }
 * ```
 * @typeParam T - The type whose members depend on each other.
 * @typeParam Keys - The keys of those members. By default, all.
 * @group Correlated
 */
export type AllOrNoneNotNull<T, Keys extends keyof T | KeyHint<T, Keys> = keyof T> = [UnnullableKeys<T, Keys>] extends [
  never,
]
  ? AllOrNone<T, Keys>
  : { generic: AllOrNone<T, Keys>; [decided: number]: AllPresent<T, Keys> | LooseNone<T, Keys> }[GenericOr<
      UnnullableKeys<T, Keys>
    >];

/** The cases of {@link AllOrNoneNotNull} that leave out no key of `T`: what a guard gives, and generic code sees. */
export type AllOrNone<T, Keys> = T extends unknown
  ? Variant<T, KeysAmong<T, Keys>, never> | Variant<T, never, KeysAmong<T, Keys>>
  : never;

type AllPresent<T, Keys> = T extends unknown ? Variant<T, KeysAmong<T, Keys>, never> : never;
