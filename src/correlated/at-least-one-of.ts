import type { KeyHint } from '../core/key-hint.js';
import type { KeysAmong } from '../core/type-tools.js';
import type { OptionalProps } from '../shapes/optional-props.js';
import type { Tripwire } from './variant.js';

/**
 * `T` in which each of the `Keys`, by default of all its keys, may be left out, so long as one holds a value: the type
 * for an argument or a patch.
 *
 * Unlike {@link AtLeastOneNotNull}, it is wider than `T`, and absent members do not narrow the last one.
 *
 * @example
 * ```ts
 * import type { AtLeastOneOf } from 'nullwise';
 *
 * type Patch = AtLeastOneOf<{ name: string; age: number }>;
 * type Name = Patch['name']; // type: string | undefined
 * type TakesOne = { age: 36 } extends Patch ? true : false; // type: true
 * type TakesNone = {} extends Patch ? true : false; // type: false
 * ```
 * @typeParam T - The type whose keys may be left out.
 * @typeParam Keys - The keys of which one must hold a value. By default, all.
 * @group Correlated
 */
export type AtLeastOneOf<T, Keys extends keyof T | KeyHint<T, Keys> = keyof T> = OptionalProps<T, Keys> &
  OneGiven<T, KeysAmong<T, Keys>>;

type OneGiven<T, Key extends keyof T> = Key extends unknown
  ? Giving<T, Key> | Tripwire<{ [K in Key]?: 0 }, Key, Giving<T, Key>>
  : never;

// The tuple keeps this name out of hovers.
type Giving<T, Key extends keyof T> = [{ [K in Key]-?: T[K] & {} }][0];
