import type { IsAny } from '../generic/type-tools.js';
import type { Misuse } from './misuse.js';

/** `true` if a member of `T` declares `Key`. `keyof` leaves out private members, but they show in an intersection. */
export type Declares<T, Key> = T extends unknown ? IsKnown<Met<T, Key & PropertyKey>> : never;

// A private member is `any` in a declaration file.
type IsKnown<Value> = unknown extends Value ? IsAny<Value> : true;

type Met<T, Key extends PropertyKey> = (T & { [K in Key]: unknown })[Key];

/** `true` if `T` declares a `Key` that is not among its keys, and that not every object has. */
export type IsHidden<T, Key> = Declares<
  Extract<T, object>,
  Exclude<Key, keyof typeof Object.prototype | keyof Function>
>;

/** The error for a hidden `Key`, and otherwise `Else`. */
export type IfHidden<T, Key, Else> =
  true extends IsHidden<T, Key> ? Misuse<`${Key & (string | number)} is private or protected`> : Else;
