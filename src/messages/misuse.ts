/**
 * A type that no value has. The compiler prints its argument, so an error about it says what is wrong in words.
 *
 * @example
 * ```ts
 * import { builder } from 'nullwise';
 *
 * const { build } = builder<{ id: number }>();
 * type Needs = ThisParameterType<typeof build>; // type: Misuse<"missing member: id">
 * ```
 * @typeParam Reason - What is wrong.
 * @group Helper types
 */
export interface Misuse<Reason> {
  /** What is wrong. */
  readonly 'nullwise misuse': Reason;
}

/**
 * Any value but `null` and `undefined`, like `{}`. The compiler prints its argument when it refuses a nullable value.
 *
 * @example
 * ```ts
 * import type { NullRefused } from 'nullwise';
 *
 * type TakesZero = 0 extends NullRefused<'give a port'> ? true : false; // type: true
 * type TakesNull = null extends NullRefused<'give a port'> ? true : false; // type: false
 * ```
 * @typeParam Reason - What is wrong.
 * @group Helper types
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the argument is there to be printed
export interface NullRefused<Reason> {}

/** A constraint that every type meets, unless `strictNullChecks` is off: only then is `null` assignable to `{}`. */
export type Checkable = null extends {}
  ? Misuse<'nullwise needs strictNullChecks: turn it on in tsconfig.json'>
  : unknown;
