import type { Nullish } from '../core/nullish.js';
import type { Bounded } from '../generic/if-generic.js';
import type { Primitive } from '../generic/type-tools.js';
import type { ZeroedKeys } from '../keys/zeroed-keys.js';

/**
 * A union whose types cannot be mixed: an object of one type may not have the keys of another. You can read any key to
 * tell which type it is.
 *
 * Another type's key may still be written as `undefined`, or as what `N` names. Primitives and arrays stay as they are.
 *
 * @example
 * ```ts
 * import type { ExclusiveUnion } from 'nullwise';
 *
 * type Source = ExclusiveUnion<{ url: string } | { text: string }>;
 * type Url = Source['url']; // type: string | undefined
 * type TakesBoth = { url: string; text: string } extends Source ? true : false; // type: false
 * ```
 * @typeParam T - The union.
 * @typeParam N - What another type's key may hold. By default, `undefined`.
 * @group Correlated
 */
export type ExclusiveUnion<T, N extends Nullish = undefined> = [T] extends [unknown]
  ? Exclusive<T, KeysOfObjects<T>, N>
  : never;

type Exclusive<T, Keys, N> = T extends Primitive | readonly unknown[]
  ? T
  : Bounded<T | Keys, T, Excluding<T, Exclude<Keys, keyof T | keyof typeof Object.prototype>, N>>;

type Excluding<T, Keys, N> = [Keys] extends [never] ? T : T & { [K in Keys & PropertyKey]?: N };

type KeysOfObjects<T> = T extends Primitive | readonly unknown[] ? never : keyof ZeroedKeys<T>;
