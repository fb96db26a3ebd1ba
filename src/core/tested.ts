/**
 * Marks a value that passed a guard whose failure proves nothing, so that the other branch keeps the value's type.
 *
 * It has no visible member and no existence at run time. `X & Tested<…>` goes wherever an `X` does.
 *
 * @example
 * ```ts
 * import { notNullWhen } from 'nullwise';
 *
 * const isLong = notNullWhen(true, (text: string) => text.length > 3);
 * const words: (string | null)[] = ['nullwise', null, 'a'];
 * const long = words.filter(isLong); // type: (string & Tested<string>)[]
 * const plain: string[] = long; //=> ['nullwise']
 * ```
 * @group Helper types
 */
export declare class Tested<in out Input> {
  // Protected keeps it out of `keyof` and completions. It is invariant, so each guard in a row adds a new mark.
  protected readonly ' tested': (input: Input) => Input;
}
