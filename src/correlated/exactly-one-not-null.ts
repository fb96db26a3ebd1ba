import type { GenericOr } from '../generic/if-generic.js';
import type { KeysAmong } from '../generic/type-tools.js';
import type { KeyHint } from '../messages/key-hint.js';
import type { LooseOne, UnnullableKeys } from './left-out.js';
import type { Variant } from './variant.js';

/**
 * `T` in which one of the `Keys`, by default of all its keys, holds a value and the others are null.
 *
 * A check of one member narrows the others, after destructuring too. If a key is not nullable in `T`, leave it out when
 * it has no value.
 *
 * @example
 * ```ts
 * import type { ExactlyOneNotNull } from 'nullwise';
 *
 * type Fields = { data: string | null; error: Error | null };
 * type Reply = ExactlyOneNotNull<Fields>; // type: { data: string; error: null } | { data: null; error: Error }
 * ```
 * @typeParam T - The type whose members depend on each other.
 * @typeParam Keys - The keys of those members. By default, all.
 * @group Correlated
 */
export type ExactlyOneNotNull<T, Keys extends keyof T | KeyHint<T, Keys> = keyof T> = [
  UnnullableKeys<T, Keys>,
] extends [never]
  ? ExactlyOne<T, Keys>
  : { generic: ExactlyOne<T, Keys>; [decided: number]: LooseOne<T, Keys> }[GenericOr<UnnullableKeys<T, Keys>>];

/** The cases of {@link ExactlyOneNotNull} that leave out no key of `T`: what a guard gives, and generic code sees. */
export type ExactlyOne<T, Keys> = T extends unknown ? OneOf<T, KeysAmong<T, Keys>> : never;

type OneOf<T, Key extends keyof T, Keys extends keyof T = Key> = Key extends unknown
  ? Variant<T, Key, Exclude<Keys, Key>>
  : never;
