import type { Nullish } from '../core/nullish.js';
import type { TestedMark } from '../core/tested.js';

/**
 * A check whose answer `When` tells the compiler that its first argument is not null. The other answer leaves the type
 * alone. In C# this is `[NotNullWhen]`.
 *
 * A plain `value is T` would also claim that the other answer means the value is not a `T`.
 *
 * @example
 * ```ts
 * import { notNullWhen, type NotNullWhen } from 'nullwise';
 *
 * type StartsWith = NotNullWhen<true, string, [prefix: string]>;
 * const startsWith: StartsWith = notNullWhen(true, (text: string, prefix: string) =>
 *   text.startsWith(prefix),
 * );
 * const text = new Map([[1, 'ab']]).get(1);
 * const size = startsWith(text, 'a') ? text.length : 0; // type: number
 * const other = startsWith(text, 'a') ? undefined : text; // type: string | undefined
 * ```
 * @typeParam When - The answer which means that the value is not null.
 * @typeParam T - The type of the value, without null.
 * @typeParam Args - The further parameters. By default, none.
 * @group Contracts
 */
export type NotNullWhen<When extends boolean, T, Args extends readonly unknown[] = []> = boolean extends When
  ? (value: T | Nullish, ...args: Args) => boolean
  : When extends true
    ? <Given extends T>(
        value: Given | Nullish | void,
        ...args: Args
      ) => value is Known<Given, T> & {} & TestedMark<Given>
    : <Given extends T>(
        value: Given | Nullish | void,
        ...args: Args
      ) => value is (Known<Given, T> & {} & TestedMark<Given>) | Nullish | (unknown extends Given ? never : void);

// `any` would absorb the mark, so the predicate's own type stands in for it.
type Known<Given, T> = unknown extends Given ? Extract<T, Given> : Given;

/**
 * Makes a {@link NotNullWhen} check from a test that need not handle null. For `null` or `undefined`, the check answers
 * the opposite of `when`, and does not call the test.
 *
 * @example
 * ```ts
 * import { notNullWhen } from 'nullwise';
 *
 * const isStale = notNullWhen(false, (entry: { age: number }) => entry.age > 60);
 * const entry = new Map([['a', { age: 5 }]]).get('a');
 * const age = isStale(entry) ? 0 : entry.age; // type: number
 * [age, isStale(undefined)]; //=> [5, true]
 * ```
 * @param when - The answer which means that the value is not null.
 * @param test - The test of a value that is not null. It gets any further arguments too.
 * @group Contracts
 */
export function notNullWhen<When extends boolean, T, Args extends readonly unknown[]>(
  when: When,
  test: (value: T, ...args: Args) => boolean,
): NotNullWhen<When, T, Args> {
  const predicate = (value: T | Nullish, ...args: Args): boolean => (value == null ? !when : test(value, ...args));
  return predicate as NotNullWhen<When, T, Args>;
}
