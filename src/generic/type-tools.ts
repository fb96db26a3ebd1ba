/**
 * The types that have no members of their own.
 *
 * @inline
 */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Whether `T` is `any`, the one type that an intersection cannot narrow. */
export type IsAny<T> = 0 extends 1 & T ? true : false;

/** `true` if `T` has two members or more, and otherwise `never`. */
export type IsUnion<T, Whole = T> = T extends unknown ? ([Whole] extends [T] ? never : true) : never;

/** Whether `Key` stands for endless keys, as `string` and `id-${number}` do: a record of those requires no member. */
export type IsWideKey<Key> = {} extends { [K in Key & PropertyKey]: 0 } ? true : false;

/**
 * Whether an object type has named keys only. `EveryIndex` clashes with any index signature, which spares a look at each
 * key.
 */
export type HasNoIndex<T> = EveryIndex extends { [K in keyof T]?: 0 } ? true : false;

/** An object with an index signature of each kind. */
export interface EveryIndex {
  [key: string | symbol]: 1;
}

/** Whether a mapped type can express `T`, which it cannot if `T` has a private member or a call signature. */
export type IsMappable<T> = { [K in keyof T]: never } extends T ? true : false;

/** Whether `T` is an array or tuple and nothing more. Mapping a subclass or an intersection gives a mere object. */
export type IsBareArray<T> = { [I in keyof T]: 0 } extends readonly unknown[] ? true : false;

/** `T` as one object type. The conditional is a name hider. */
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

/**
 * The keys of any member of a union. It shows in generic code, as the default `Key` of a type such as
 * {@link NonNullableProps}.
 *
 * @example
 * ```ts
 * import type { KeyOfAny } from 'nullwise';
 *
 * type Key = KeyOfAny<{ a: 1 } | { b: 2 }>; // type: "a" | "b"
 * ```
 * @typeParam T - The type whose keys are read.
 * @group Helper types
 */
export type KeyOfAny<T> = T extends unknown ? keyof T : never;

/** `Narrower`, made a subtype of `T` if it is not one. It goes first, so that its methods win. */
export type Within<Narrower, T> = Narrower extends T ? Narrower : Narrower & T;

/**
 * The cheap test for data: a literal type fits an index signature, where an interface or a class must declare one. One
 * for strings would read the type of each member, which fails for a type that holds a deep type of itself.
 */
export interface ObjectLiteral {
  readonly [key: symbol]: unknown;
  readonly [Symbol.toStringTag]?: never;
}

/** The keys of `T` among `Key`. `any` is every key, where `any & keyof T` would be `any` and spoil each member. */
export type KeysAmong<T, Key> = unknown extends Key ? keyof T : Key & keyof T;
