/**
 * A type that no value has. The compiler prints its argument, so an error about it says what is wrong in words.
 *
 * @example
 * ```ts
 * import { builder } from 'nullwise';
 *
 * // @ts-expect-error: Misuse<"missing member: id">
 * builder<{ id: number }>().build();
 * ```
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
 * import { nonNullable } from 'nullwise';
 *
 * // @ts-expect-error: NullRefused<"this value may be null or undefined">
 * nonNullable(new Map<string, number>().get('port'));
 * ```
 * @group Helper types
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the argument is there to be printed
export interface NullRefused<Reason> {}

/** A constraint that every type meets, unless `strictNullChecks` is off: only then is `null` assignable to `{}`. */
export type Checkable = null extends {}
  ? Misuse<'nullwise needs strictNullChecks: turn it on in tsconfig.json'>
  : unknown;
