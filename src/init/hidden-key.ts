import type { Declares } from '../messages/private-keys.js';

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
  // A table, so that a method can pass `this`.
  { yes: Key; no: never }[Answer<T, Key>];

type Answer<T, Key> = T extends unknown ? (Declares<T, Key> extends true ? 'yes' : 'no') : never;
