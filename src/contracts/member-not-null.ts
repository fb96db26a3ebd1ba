import type { Nullish } from '../core/nullish.js';

/**
 * A `T` whose members at `Keys` hold none of the absent values named by `N`: C#'s `[MemberNotNull]`.
 *
 * Use it after `asserts this is`, after `this is`, or as the type of `this`. It cannot name a private member: type private
 * state with {@link MemberNotNullWhen}.
 *
 * @example
 * ```ts
 * import type { MemberNotNull } from 'nullwise';
 *
 * class Session {
 *   token: string | undefined;
 *   open(): asserts this is MemberNotNull<this, 'token'> {
 *     this.token = 'abc';
 *   }
 * }
 * const session: Session = new Session();
 * session.open();
 * session.token.length; //=> 3
 * ```
 * @group Contracts
 */
export type MemberNotNull<T, Keys extends keyof T, N extends Nullish = Nullish> = T &
  (undefined extends N
    ? { [K in Keys]-?: T[K] & ({} | Exclude<Nullish, N>) }
    : { [K in Keys]: T[K] & ({} | undefined) });
