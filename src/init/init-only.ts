import type { IfGeneric } from '../generic/if-generic.js';
import type { Flat, KeyOfAny } from '../generic/type-tools.js';
import type { KeyHint } from '../messages/key-hint.js';
import type { Picked, WithSignatures } from '../shapes/with-narrower-members.js';

/**
 * `T` in which each `Key`, or by default every key, is `readonly`, so it is set only when the object is made. In C#
 * this is `init`.
 *
 * TypeScript does not stop a write through another reference. The result has no private members.
 *
 * @example
 * ```ts
 * import type { InitOnly } from 'nullwise';
 *
 * type Order = InitOnly<{ id: number; note: string }, 'id'>; // type: { readonly id: number; note: string }
 * ```
 * @typeParam T - The type to change.
 * @typeParam Key - The keys that become `readonly`. By default, all.
 * @group Initialisation
 */
export type InitOnly<T, Key extends KeyOfAny<T> | keyof T | KeyHint<T, Key> = KeyOfAny<T>> = T | Key extends unknown
  ? Frozen<T, unknown extends Key ? KeyOfAny<T> : Key> | IfGeneric<T | Key, T, never>
  : never;

type Frozen<T, Key> = T extends readonly unknown[]
  ? Readonly<T>
  : T extends object
    ? WithSignatures<T, Flat<Readonly<Picked<T, Key>> & { [K in keyof T as K extends Key ? never : K]: T[K] }>> &
        Legible<T, Key>
    : T;

// While `Key` is generic, the keys above are not known. Without the `as`, this would pass for a `T`.
type Legible<T, Key> = IfGeneric<Key, { readonly [K in keyof T as K]: T[K] }, unknown>;
