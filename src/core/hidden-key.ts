import type { Misuse } from './misuse.js';
import type { IsAny } from './type-tools.js';

/** `true` if a member of `T` declares `Key`. `keyof` leaves out private members, but they show in an intersection. */
export type Declares<T, Key> = T extends unknown ? IsKnown<Met<T, Key & PropertyKey>> : never;

// A private member is `any` in a declaration file.
type IsKnown<Value> = unknown extends Value ? IsAny<Value> : true;

type Met<T, Key extends PropertyKey> = (T & { [K in Key]: unknown })[Key];

/** The error for a `Key` that is not among the keys of `T` although `T` declares it, and otherwise `Else`. */
export type IfHidden<T, Key, Else> =
  true extends Declares<Extract<T, object>, Exclude<Key, keyof typeof Object.prototype | keyof Function>>
    ? Misuse<`${Key & (string | number)} is private or protected`>
    : Else;
