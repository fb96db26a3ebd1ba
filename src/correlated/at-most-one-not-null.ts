import type { GenericOr } from '../generic/if-generic.js';
import type { KeysAmong } from '../generic/type-tools.js';
import type { KeyHint } from '../messages/key-hint.js';
import type { ExactlyOne } from './exactly-one-not-null.js';
import type { LooseNone, LooseOne, UnnullableKeys } from './left-out.js';
import type { Variant } from './variant.js';

/**
 * `T` in which one of the `Keys`, by default of all its keys, holds a value, or none does.
 *
 * Once you have found one that is not null, the compiler knows that the others are. If a key is not nullable in `T`,
 * leave it out when it has no value.
 *
 * @example
 * ```ts
 * import type { AtMostOneNotNull } from 'nullwise';
 *
 * type Fields = { a: 1 | null; b: 2 | null };
 * type Page = AtMostOneNotNull<Fields>; // type: { a: 1; b: null } | { a: null; b: 2 } | { a: null; b: null }
 * ```
 * @typeParam T - The type whose members depend on each other.
 * @typeParam Keys - The keys of those members. By default, all.
 * @group Correlated
 */
export type AtMostOneNotNull<T, Keys extends keyof T | KeyHint<T, Keys> = keyof T> = [UnnullableKeys<T, Keys>] extends [
  never,
]
  ? AtMostOne<T, Keys>
  : { generic: AtMostOne<T, Keys>; [decided: number]: LooseOne<T, Keys> | LooseNone<T, Keys> }[GenericOr<
      UnnullableKeys<T, Keys>
    >];

/** The cases of {@link AtMostOneNotNull} that leave out no key of `T`: what a guard gives, and generic code sees. */
export type AtMostOne<T, Keys> = T extends unknown
  ? ExactlyOne<T, Keys> | Variant<T, never, KeysAmong<T, Keys>>
  : never;
