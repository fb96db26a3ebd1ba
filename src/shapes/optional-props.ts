import type { Nullish } from '../core/nullish.js';
import type { ByConstraint, GenericOr, IfGeneric } from '../generic/if-generic.js';
import type { Flat, HasNoIndex, IsBareArray, IsWideKey, KeyOfAny, Primitive } from '../generic/type-tools.js';
import type { RequiredKeys } from '../keys/required-keys.js';
import type { KeyHint } from '../messages/key-hint.js';
import type { AllOptional } from './all-optional.js';
import type { WithSignatures } from './with-narrower-members.js';
import type { IndexOf, ReleaseSlots } from './tuple-tools.js';

/**
 * `T` in which each `Key`, or by default every key, may be left out. It adds only the `?`: pass `N` to let those keys
 * hold `null` or `undefined` too.
 *
 * In generic code it acts much like `Omit<T, Key> & Partial<Pick<T, Key>>`, and `T` is not inferred from it. If `T` is
 * a class, the result has none of its private members. An element of a tuple becomes optional only if all those after
 * it are.
 *
 * @example
 * ```ts
 * import type { OptionalProps } from 'nullwise';
 *
 * type User = { id: number; name: string };
 * type Draft = OptionalProps<User, 'id'>; // type: Omit<User, "id"> & Partial<Pick<User, "id">>
 * const draft: Draft = { name: 'Ada' };
 * const cleared: OptionalProps<User, 'id', null> = { id: null, name: 'Ada' };
 * ```
 * @typeParam T - The type to change.
 * @typeParam Key - The keys that may be left out. By default, all.
 * @typeParam N - What those keys may also hold: `null`, `undefined` or both. By default, neither.
 * @group Shapes
 */
export type OptionalProps<
  T,
  Key extends KeyOfAny<T> | keyof T | KeyHint<T, Key> = KeyOfAny<T> | keyof T,
  N extends Nullish = never,
> = T | Key extends unknown
  ? { generic: OpenOptionalProps<T, Key, N>; [decided: number]: Loosened<T, Key, N> }[GenericOr<T | Key>]
  : never;

// What generic code sees: the hand-written form, unless the constraint of `T` admits what that form would spoil.
type OpenOptionalProps<T, Key, N extends Nullish> =
  | T
  | { object: HandWritten<T, Key, N>; [other: number]: Loosened<T, Key, N> }[ObjectOr<T>]
  | (N extends unknown
      ? { object: PartialByAsOne<T, Key, N>; [other: number]: T }[IfSomeKeys<T, Key, ObjectOr<T>>]
      : never);

type ObjectOr<T> = ByConstraint<T, Primitive | Function | readonly unknown[]>;

type HandWritten<T, Key, N extends Nullish> = {
  someKeys: PartialBy<T, Key, N>;
  [everyKey: number]: AllOptional<T, N>;
}[IfSomeKeys<T, Key, 'someKeys'>];

// An array test. Where `Key` is `keyof T` it gives `any`, which takes the index signature of a table.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type IfSomeKeys<T, Key, Row> = (keyof T)[] extends Key[] ? any : Row;

type PartialBy<T, Key, N> = Omit<T, Key & PropertyKey> & { [K in Key & PropertyKey]?: T[K & keyof T] | N };

// The compiler lets an intersection pass for an open type if one side does, and the `Omit` always does. So that one `N`
// does not pass for another, this says the same in one object, with a telltale. A generic key reads no `N` from it, so
// it is still an `Omit`.
type PartialByAsOne<T, Key, N> = {
  [K in keyof PartialBy<T, Key, N>]: T[K & keyof T] | (N & IfGeneric<K, {}, K extends Key ? unknown : never>);
} & { readonly [Symbol.species]: N };

type Loosened<T, Key, N extends Nullish> = T extends Primitive | Function | readonly unknown[]
  ? T extends readonly unknown[]
    ? LoosenedElements<T, `${IndexOf<Key>}`, N>
    : T extends Function
      ? WithSignatures<T, LoosenedMembers<T, Key, N>>
      : T
  : T extends object
    ? LoosenedMembers<T, Key, N>
    : T;

type LoosenedMembers<T, Key, N extends Nullish> =
  HasNoIndex<T> extends true
    ? IsEveryKey<T, Key> extends true
      ? Optional<T, N>
      : [Key & keyof T] extends [never]
        ? T
        : Omit<T, Key & keyof T> & Optional<Pick<T, Key & keyof T>, N>
    : Flat<LoosenedBesideIndex<T, Key, N>>;

// A test apart.
type IsEveryKey<T, Key> = keyof T extends Key ? true : false;

// The two are the same for `never`, which a hover should not show.
type Optional<T, N extends Nullish> = [N] extends [never] ? Partial<T> : AllOptional<T, N>;

// An index signature is optional already: marking it would add `undefined` to its values.
type LoosenedBesideIndex<T, Key, N> = {
  [K in keyof T as K extends Key ? (IsWideKey<K> extends true ? K : never) : K]: K extends Key ? T[K] | N : T[K];
} & { [K in keyof T as K extends Key ? (IsWideKey<K> extends true ? never : K) : never]?: T[K] | N };

type LoosenedElements<T extends readonly unknown[], Slots, N> =
  IsBareArray<T> extends true
    ? ReleaseSlots<
        { [I in keyof T]: `${I & (string | number)}` extends Slots ? T[I] | N : T[I] },
        Exclude<RequiredKeys<T> & `${number}`, Slots>
      >
    : T;
