import type { NotNullIfNotNull } from '../contracts/not-null-if-not-null.js';
import type { NullishOf } from '../core/nullish-of.js';
import type { Checkable, NullRefused } from '../messages/misuse.js';
import { bind } from './bind.js';
import { filter } from './filter.js';
import type { UseBind } from './map.js';
import { match, type Cases } from './match.js';
import { orElse } from './or-else.js';
import { extend, type Let } from './scope.js';
import { tap } from './tap.js';
import { toArray } from './to-array.js';

/**
 * A chain of operations on a plain value of type `T`, which includes its own `null` or `undefined`.
 *
 * @example
 * ```ts
 * import { maybe, type Maybe } from 'nullwise/maybe';
 *
 * const trimmed = (text: string | null): Maybe<string | null> =>
 *   maybe(text).map((present) => present.trim());
 * const text = trimmed(' a ').value; // type: string | null
 * text; //=> 'a'
 * ```
 * @typeParam T - The type of `.value`.
 * @group Chains
 */
export interface Maybe<T> {
  /** The plain value at this point of the chain. */
  readonly value: T;
  /**
   * Calls `step` on the value, unless that is null. The step must always give a value.
   *
   * @param step - Takes the value, and must not give `null` or `undefined`.
   */
  map<Result extends NullRefused<UseBind>>(step: (value: NonNullable<T>) => Result): Maybe<NotNullIfNotNull<T, Result>>;
  /**
   * Calls `step` on the value, unless that is null. The step may give null.
   *
   * @param step - Takes the value, and may give `null` or `undefined`.
   */
  bind<Result>(step: (value: NonNullable<T>) => Result): Maybe<NotNullIfNotNull<T, Result>>;
  /**
   * Keeps the value if it passes a test. One that fails gives `undefined`.
   *
   * @param test - Takes the value, and says whether to keep it.
   */
  filter<Kept extends NonNullable<T>>(
    test: (value: NonNullable<T>) => value is Kept,
  ): Maybe<Kept | NullishOf<T> | undefined>;
  /**
   * Keeps the value if it passes a test. One that fails gives `undefined`.
   *
   * @param test - Takes the value, and says whether to keep it.
   */
  filter(test: (value: NonNullable<T>) => boolean): Maybe<T | undefined>;
  /**
   * Calls `effect` on the value, unless that is null.
   *
   * @param effect - Takes the value. Its result is ignored.
   */
  tap(effect: (value: NonNullable<T>) => unknown): Maybe<T>;
  /**
   * Replaces `null` or `undefined` with what `fallback` gives.
   *
   * @param fallback - Gives the value to go on with. It runs only if it is needed.
   */
  orElse<Fallback>(fallback: () => Fallback | NonNullable<T>): Maybe<NonNullable<T> | Fallback>;
  /**
   * Copies the object in the chain, with the result of `step` under `name`. If that is null, so is the chain's value.
   *
   * @param name - The name of the new member.
   * @param step - Takes the object so far, and gives the new member.
   */
  let<Name extends PropertyKey, Value>(
    this: { readonly value: object | null | undefined },
    name: Name,
    step: (scope: NonNullable<T>) => Value,
  ): Maybe<Let<T, Name, Value>>;
  /**
   * Ends the chain with what `cases.isNull` gives if the value is null, and otherwise with what `cases.notNull` gives.
   *
   * @param cases - The two handlers, `notNull` and `isNull`.
   */
  match<IfPresent, IfAbsent>(cases: Cases<T, IfPresent, IfAbsent>): IfPresent | IfAbsent;
  /** Ends the chain with `[value]`, or with `[]` if the value is null. */
  toArray(): NonNullable<T>[];
}

type Step = (value: {}) => boolean;

/**
 * Starts a {@link Maybe} chain. Each step runs at once, and `.value` is the plain result.
 *
 * @example
 * ```ts
 * import { maybe } from 'nullwise/maybe';
 *
 * const users = new Map([[1, { email: 'ada@example.com' }]]);
 * const line = (id: number) =>
 *   maybe({ id })
 *     .let('user', () => users.get(id))
 *     .map(({ id, user }) => `${id}: ${user.email}`)
 *     .orElse(() => 'nobody').value;
 * const first = line(1); // type: string
 * [line(1), line(2)]; //=> ['1: ada@example.com', 'nobody']
 * ```
 * @param value - The value to start from, which may be `null` or `undefined`.
 * @group Chains
 */
export function maybe<T extends Checkable>(value: T): Maybe<T>;
export function maybe(value: unknown): object {
  const next = (step: (value: {}) => unknown): object => maybe(bind(value, step));
  return {
    value,
    map: next,
    bind: next,
    filter: (test: Step) => maybe(filter(value, test)),
    tap: (effect: Step) => maybe(tap(value, effect)),
    orElse: (fallback: () => unknown) => maybe(orElse(value, fallback)),
    let: (name: PropertyKey, step: Step) => next((scope) => extend(scope, name, step(scope))),
    match: (cases: Cases<unknown, unknown, unknown>) => match(value, cases),
    toArray: () => toArray(value),
  };
}
