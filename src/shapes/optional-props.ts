import type { Bounded, IfGeneric } from '../core/if-generic.js';
import type { KeyHint } from '../core/key-hint.js';
import type { Nullish } from '../core/nullish.js';
import type { HasNoIndex, IsBareArray, IsWideKey, KeyOfAny, Primitive } from '../core/type-tools.js';
import type { RequiredKeys } from '../keys/required-keys.js';
import type { WithSignatures } from './refine.js';
import type { IndexOf, ReleaseSlots } from './tuple-tools.js';

/**
 * `T` in which each `Key`, or by default every key, may be left out. It may hold an absent value only if `N` names one,
 * as `exactOptionalPropertyTypes` needs.
 *
 * The result is wider than `T`, so it is not an instance of a class with private members. An element of a tuple becomes
 * optional only if all those after it are.
 *
 * @example
 * ```ts
 * import type { OptionalProps } from 'nullwise';
 *
 * type User = { id: number; name: string };
 * const draft: OptionalProps<User, 'id'> = { name: 'Ada' };
 * const cleared: OptionalProps<User, 'id', null> = { id: null, name: 'Ada' };
 * ```
 * @group Shapes
 */
export type OptionalProps<
  T,
  Key extends KeyOfAny<T> | keyof T | KeyHint<T, Key> = KeyOfAny<T>,
  N extends Nullish = never,
> = [T, Key] extends [unknown, unknown] ? Loosened<T, Key, N> | IfGeneric<T | Key, T, never> : never;

type Loosened<T, Key, N> = T extends Primitive | Function | readonly unknown[]
  ? T extends readonly unknown[]
    ? Bounded<T | Key, readonly unknown[], Elements<T, `${IndexOf<Key>}`, N>>
    : T extends Function
      ? WithSignatures<T, Members<T, Key, N>>
      : T
  : T extends object
    ? Members<T, Key, N>
    : T;

type Members<T, Key, N> =
  HasNoIndex<T> extends true
    ? IsEveryKey<T, Key> extends true
      ? Optional<T, N>
      : [Key & keyof T] extends [never]
        ? T
        : Omit<T, Key & keyof T> & Optional<Pick<T, Key & keyof T>, N>
    : Indexed<T, Key, N>;

// Asked in place, it would make the compiler read a generic `T` as if either branch could be taken.
type IsEveryKey<T, Key> = keyof T extends Key ? true : false;

type Optional<T, N> = { [K in keyof T]?: T[K] | N };

// An index signature is optional already: marking it would add `undefined` to its values.
type Indexed<T, Key, N> = {
  [K in keyof T as K extends Key ? (IsWideKey<K> extends true ? K : never) : K]: K extends Key ? T[K] | N : T[K];
} & { [K in keyof T as K extends Key ? (IsWideKey<K> extends true ? never : K) : never]?: T[K] | N };

type Elements<T extends readonly unknown[], Slots, N> =
  IsBareArray<T> extends true
    ? ReleaseSlots<
        { [I in keyof T]: `${I & (string | number)}` extends Slots ? T[I] | N : T[I] },
        Exclude<RequiredKeys<T> & `${number}`, Slots>
      >
    : T;
