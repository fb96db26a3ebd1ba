import type { NotNullIfNotNull } from '../contracts/not-null-if-not-null.js';
import type { NullishOf } from '../core/nullish-of.js';
import type { Checkable, NullRefused } from '../messages/misuse.js';
import { bind } from './bind.js';
import type { UseBind } from './map.js';
import { match, type Cases } from './match.js';
import { orElse } from './or-else.js';
import { extend, type Let } from './scope.js';
import { toArray } from './to-array.js';

/**
 * A promise of a plain nullable value, with the steps of {@link Maybe}. Each step may be sync or async.
 *
 * @example
 * ```ts
 * import { maybeAsync, type MaybeAsync } from 'nullwise/maybe';
 *
 * const trimmed = (text: Promise<string | null>): MaybeAsync<string | null> =>
 *   maybeAsync(text).map((present) => present.trim());
 * const text = await trimmed(Promise.resolve(' a ')); // type: string | null
 * text; //=> 'a'
 * ```
 * @typeParam T - What the chain resolves to, with its `null` or `undefined`.
 * @group Chains
 */
export interface MaybeAsync<T> extends Promise<T> {
  /**
   * Calls `step` on the value, unless that is null. The step must always give a value. Its promise must not resolve to
   * null either.
   *
   * @param step - Takes the value, and must not give `null` or `undefined`.
   */
  map<Result extends SettlesNotNull<UseBind>>(
    step: (value: NonNullable<T>) => Result,
  ): MaybeAsync<NotNullIfNotNull<T, Awaited<Result>>>;
  /**
   * Calls `step` on the value, unless that is null. The step may give null.
   *
   * @param step - Takes the value, and may give `null` or `undefined`.
   */
  bind<Result>(step: (value: NonNullable<T>) => Result): MaybeAsync<NotNullIfNotNull<T, Awaited<Result>>>;
  /**
   * Keeps the value if it passes a test. One that fails gives `undefined`.
   *
   * @param test - Takes the value, and says whether to keep it.
   */
  filter<Kept extends NonNullable<T>>(
    test: (value: NonNullable<T>) => value is Kept,
  ): MaybeAsync<Kept | NullishOf<T> | undefined>;
  /**
   * Keeps the value if it passes a test. One that fails gives `undefined`.
   *
   * @param test - Takes the value, and says whether to keep it.
   */
  filter(test: (value: NonNullable<T>) => boolean | PromiseLike<boolean>): MaybeAsync<T | undefined>;
  /**
   * Calls `effect` on the value, unless that is null. The next step waits for the effect.
   *
   * @param effect - Takes the value. Its result is ignored.
   */
  tap(effect: (value: NonNullable<T>) => unknown): MaybeAsync<T>;
  /**
   * Replaces `null` or `undefined` with what `fallback` gives. It does not run for a rejection.
   *
   * @param fallback - Gives the value to go on with. It runs only if it is needed.
   */
  orElse<Fallback>(fallback: () => Fallback | NonNullable<T>): MaybeAsync<NonNullable<T> | Awaited<Fallback>>;
  /**
   * Copies the object in the chain, with the result of `step` under `name`. If that is null, so is the chain's value.
   *
   * @param name - The name of the new member.
   * @param step - Takes the object so far, and gives the new member.
   */
  let<Name extends PropertyKey, Value>(
    this: PromiseLike<object | null | undefined>,
    name: Name,
    step: (scope: NonNullable<T>) => Value,
  ): MaybeAsync<Let<T, Name, Awaited<Value>>>;
  /**
   * Ends the chain with what `cases.isNull` gives if the value is null, and otherwise with what `cases.notNull` gives.
   *
   * @param cases - The two handlers, `notNull` and `isNull`.
   */
  match<IfPresent, IfAbsent>(cases: Cases<T, IfPresent, IfAbsent>): Promise<Awaited<IfPresent | IfAbsent>>;
  /** Ends the chain with `[value]`, or with `[]` if the value is null. */
  toArray(): Promise<NonNullable<T>[]>;
}

// Every promise is present, so the plain side has to rule promises out.
type SettlesNotNull<Reason> =
  PromiseLike<NullRefused<Reason>> | string | number | bigint | boolean | symbol | (object & { then?: never });

type AsyncStep = (value: {}) => unknown;

/**
 * Starts a {@link MaybeAsync} chain from a value or a promise. Each step runs once, in order. The chain is a promise,
 * so you await it once.
 *
 * A rejection or a throw skips every later step and rejects the chain. It is never turned into null.
 *
 * @example
 * ```ts
 * import { maybeAsync } from 'nullwise/maybe';
 *
 * const load = async (id: number) => (id === 1 ? { email: 'ada@example.com' } : null);
 * const email = await maybeAsync(2)
 *   .bind(load)
 *   .map((user) => user.email)
 *   .orElse(() => 'nobody'); // type: string
 * email; //=> 'nobody'
 * ```
 * @param value - The value to start from, which may be `null` or `undefined`, or a promise of it.
 * @group Chains
 */
export function maybeAsync<T extends Checkable>(value: T): MaybeAsync<Awaited<T>>;
export function maybeAsync(source: unknown): object {
  // A promise of its own, so that the caller's gains no members.
  const promise = new Promise((resolve) => resolve(source));
  const next = (step: AsyncStep): object => maybeAsync(promise.then((value) => bind(value, step)));
  return Object.assign(promise, {
    map: next,
    bind: next,
    filter: (test: AsyncStep) => next(async (value) => ((await test(value)) ? value : undefined)),
    tap: (effect: AsyncStep) =>
      next(async (value) => {
        await effect(value);
        return value;
      }),
    orElse: (fallback: () => unknown) => maybeAsync(promise.then((value) => orElse(value, fallback))),
    let: (name: PropertyKey, step: AsyncStep) => next(async (scope) => extend(scope, name, await step(scope))),
    match: (cases: Cases<unknown, unknown, unknown>) => promise.then((value) => match(value, cases)),
    toArray: () => promise.then(toArray),
  });
}
