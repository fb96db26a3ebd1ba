/**
 * A marker on the type of a value that passed a check, such as one from {@link notNullWhen}. Without it, the compiler
 * would conclude that a value that failed the check must be null.
 *
 * It exists only in the type. You can use an `X & Tested<…>` as an `X`, and assign any `X` to it. Its one key is a
 * symbol, so it shows in `keyof` and nowhere else. A hover calls it `Passed`.
 *
 * @example
 * ```ts
 * import { notNullWhen, type Tested } from 'nullwise';
 *
 * const isLong = notNullWhen(true, (text: string) => text.length > 3);
 * const words: (string | null)[] = ['nullwise', null, 'a'];
 * const long = words.filter(isLong); // type: (string & Passed<string>)[]
 * const marked: (string & Tested<string>)[] = long;
 * const plain: string[] = marked; //=> ['nullwise']
 * ```
 * @typeParam Input - The type that the guard was given.
 * @group Helper types
 */
export type Tested<Input> = Passed<Input>;

/**
 * {@link Tested} as a guard adds it. You see this name only in generic code. Elsewhere, a declaration file writes the
 * marker out in full, so it needs no import of this package.
 *
 * @example
 * ```ts
 * import type { TestedMark } from 'nullwise';
 *
 * type Long = string & TestedMark<string>; // type: string & Passed<string>
 * ```
 * @typeParam Input - The type that the guard was given.
 * @group Helper types
 */
export type TestedMark<Input> = [Input] extends [unknown] ? Passed<Input> : never;

// In narrowing, a type that lacks an optional member is not a subtype of one that has it, so it stays in the false
// branch. A tuple is excused from that rule. But it has this member, whose type is no tuple and lacks `passed`.
// `passed` is invariant, or a second guard in a row would find its mark already there.
type Passed<Input> = { readonly [Symbol.unscopables]?: object & { passed?: (input: Input) => Input } };
