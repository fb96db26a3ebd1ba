import type { Nullish } from '../core/nullish.js';
import type { KeyHint } from '../messages/key-hint.js';
import type { MemberNotNull } from './member-not-null.js';

/**
 * The result of an async method that sets members: a promise of the object as {@link MemberNotNull}.
 *
 * An async method cannot use `asserts`, so it returns the narrowed object instead. The compiler checks that the body
 * has set the members.
 *
 * @example
 * ```ts
 * import { assignNotNull, type MemberNotNullWhenComplete } from 'nullwise';
 *
 * class Client {
 *   token: string | undefined;
 *   async open(): MemberNotNullWhenComplete<this, 'token'> {
 *     assignNotNull(this, { token: await Promise.resolve('abc') });
 *     return this;
 *   }
 * }
 * const client = await new Client().open();
 * const token = client.token; // type: string
 * ```
 * @typeParam T - The object, often `this`.
 * @typeParam Keys - The keys of the members that are present.
 * @typeParam N - What is ruled out: `null`, `undefined` or, by default, both.
 * @group Contracts
 */
export type MemberNotNullWhenComplete<
  T,
  Keys extends keyof T | KeyHint<T, Keys>,
  N extends Nullish = null | undefined,
> = Promise<MemberNotNull<T, Keys, N>>;
