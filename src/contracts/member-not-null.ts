import type { Nullish } from '../core/nullish.js';
import type { ReadableKey } from '../generic/readable-key.js';
import type { KeyHint } from '../messages/key-hint.js';

/**
 * A `T` whose members at `Keys` are not `null` or `undefined`. In C# this is `[MemberNotNull]`.
 *
 * Use it after `asserts this is`, after `this is`, or as the type of `this`. It cannot name a private member: type
 * private state with {@link MemberNotNullWhen}.
 *
 * @example
 * ```ts
 * import type { MemberNotNull } from 'nullwise';
 *
 * class Client {
 *   token: string | undefined;
 *   open(): asserts this is MemberNotNull<this, 'token'> {
 *     this.token = 'abc';
 *   }
 * }
 * const client: Client = new Client();
 * client.open();
 * const token = client.token; // type: string
 * ```
 * @typeParam T - The object, often `this`.
 * @typeParam Keys - The keys of the members that are present.
 * @typeParam N - What is ruled out: `null`, `undefined` or, by default, both.
 * @group Contracts
 */
export type MemberNotNull<
  T,
  Keys extends keyof T | ReadableKey<T> | KeyHint<T, Keys>,
  N extends Nullish = null | undefined,
> = T &
  // An intersection is `readonly` only where both sides are, and optional likewise, so `T` decides.
  (undefined extends N
    ? { readonly [K in Keys]-?: {} | Exclude<Nullish, N> }
    : { readonly [K in Keys]?: {} | undefined }) &
  // A generic body need not write this part: its `T` has the members' types already. The index is `GenericOr`, written out
  // since the declaration of a spread has to spell this part.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  { generic: unknown; [decided: number]: OwnTypes<T, Keys, N> }[[T, 0] extends [unknown, 1] ? 'generic' : any];

// A named member meets the patch in the intersection. An index signature does not, and must be named.
type OwnTypes<T, Keys, N> = string extends keyof T ? NamedBesideIndex<T, Keys & keyof T, N> : unknown;

type NamedBesideIndex<T, Keys extends keyof T, N> = undefined extends N
  ? { [K in Keys]-?: T[K] }
  : { [K in Keys]: T[K] };
