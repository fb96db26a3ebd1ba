import type { Nullish } from '../core/nullish.js';
import type { IfGeneric } from '../generic/if-generic.js';
import type { KeyOfAny } from '../generic/type-tools.js';
import type { KeyHint } from '../messages/key-hint.js';
import type { WithSignatures } from './with-narrower-members.js';

/**
 * `T` in which the members at `Key` may also be `null` or `undefined`. If you name no key, they all may.
 *
 * If `T` is a class, the result has none of its private members.
 *
 * @example
 * ```ts
 * import type { NullableProps } from 'nullwise';
 *
 * type User = { id: number; email: string };
 * type Row = NullableProps<User, 'email', null>; // type: { id: number; email: string | null }
 * ```
 * @typeParam T - The type to change.
 * @typeParam Key - The keys to change. By default, all.
 * @typeParam N - What to add: `null`, `undefined` or, by default, both.
 * @group Shapes
 */
export type NullableProps<
  T,
  Key extends KeyOfAny<T> | keyof T | KeyHint<T, Key> = KeyOfAny<T>,
  N extends Nullish = null | undefined,
> = T | Key extends unknown ? WidenedProps<T, Key, N> | IfGeneric<T | Key, T, never> : never;

type WidenedProps<T, Key, N> = T extends object
  ? WithSignatures<T, { [K in keyof T]: K extends Key | `${Key & number}` ? T[K] | N : T[K] }>
  : T;
