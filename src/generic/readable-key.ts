// In generic code, `keyof` and an index know less about a mapped type of `T` than reading a member does.
import type { GenericOr } from './if-generic.js';

/** The keys that generic code can read from a `T`, such as an `Omit<T, 'id'>`. It is `never` once `T` is known. */
export type ReadableKey<T> = {
  generic: VisibleKey<T>;
  [decided: number]: never;
}[GenericOr<T>];

/** For a mapped type that renames its keys, the compiler lists the members that it can see, generic or not. */
export type VisibleKey<T> = keyof { [K in keyof T as [K] extends [never] ? never : K]: 0 };

/**
 * What generic code may write to a member of a `T`, such as an `OptionalDeep<T>`: what each case of its constraint
 * takes. It is `never` once `T` is known.
 */
export type WritableMember<T, Key> = {
  generic: (T extends unknown ? { member: T[Key & keyof T] } : never)['member'];
  [decided: number]: never;
}[GenericOr<T>];
