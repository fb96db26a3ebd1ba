import type { IsAny } from '../core/type-tools.js';

/**
 * `Key`, if it names any member of `T`, even a `private` or `protected` one. Otherwise `never`.
 *
 * @example
 * ```ts
 * import { isInitialized } from 'nullwise';
 *
 * class Service {
 *   private port = 80;
 * }
 * isInitialized(new Service(), 'port'); //=> true
 * ```
 * @group Helper types
 */
export type HiddenKey<T, Key extends PropertyKey> =
  // A table and not a conditional type, so that a method can pass `this`.
  { yes: Key; no: never }[Declares<T, Key>];

type Declares<T, Key extends PropertyKey> = T extends unknown
  ? IsKnown<Met<T, Key>> extends true
    ? 'yes'
    : 'no'
  : never;

// A private member is `any` in a declaration file.
type IsKnown<Value> = unknown extends Value ? IsAny<Value> : true;

// `keyof` leaves out private and protected members, but they still show in an intersection.
type Met<T, Key extends PropertyKey> = (T & { [K in Key]: unknown })[Key];
