import type { Nullish } from '../core/nullish.js';
import type { KeyHint } from '../messages/key-hint.js';
import type { OptionalProps } from '../shapes/optional-props.js';
import type { Tripwire } from './variant.js';

/**
 * `T` in which each of the `Keys`, by default of all its keys, may be left out, so long as one holds a value.
 *
 * For a patch, in which `null` clears a member, give `undefined` as `N`: then `null` counts as a value. Unlike
 * {@link AtLeastOneNotNull}, it is wider than `T`, and ruling out the other members does not narrow the last one.
 *
 * @example
 * ```ts
 * import type { AtLeastOneOf } from 'nullwise';
 *
 * type User = { name: string; bio: string | null };
 * type Search = AtLeastOneOf<User>;
 * type TakesOne = { name: 'Ada' } extends Search ? true : false; // type: true
 * type TakesNone = {} extends Search ? true : false; // type: false
 * const patch: AtLeastOneOf<User, keyof User, undefined> = { bio: null };
 * ```
 * @typeParam T - The type whose keys may be left out.
 * @typeParam Keys - The keys of which one must hold a value. By default, all.
 * @typeParam N - What does not count as a value. By default, both `null` and `undefined`.
 * @group Correlated
 */
export type AtLeastOneOf<T, Keys extends keyof T | KeyHint<T, Keys> = keyof T, N extends Nullish = null | undefined> =
  // `KeysAmong`, written out since a declaration may have to spell this part.
  OptionalProps<T, Keys> & OneGiven<T, unknown extends Keys ? keyof T : Keys & keyof T, {} | Exclude<Nullish, N>>;

// With `Kept<N>` as `Given`, the compiler would not finish comparing two uses of `AtLeastOneOf`.
// With `unknown` in the test, TypeScript 7.1 crashes when it writes this type into a declaration.
type OneGiven<T, Key extends keyof T, Given> = Key extends PropertyKey
  ? Giving<T, Key, Given> | Tripwire<{ [K in Key]?: 0 }, Key, Giving<T, Key, Given>>
  : never;

// A name hider, for hovers.
type Giving<T, Key extends keyof T, Given> = [{ [K in Key]-?: T[K] & Given }][0];
