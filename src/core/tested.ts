/**
 * Marks a value that passed a guard whose failure proves nothing, so that the other branch keeps the value's type.
 *
 * It has no existence at run time. `X & Tested<…>` goes wherever an `X` does, and takes any `X` but a tuple.
 *
 * @example
 * ```ts
 * import { notNullWhen } from 'nullwise';
 *
 * const isLong = notNullWhen(true, (text: string) => text.length > 3);
 * const words: (string | null)[] = ['nullwise', null, 'a'];
 * const long = words.filter(isLong); // type: (string & Passed<string>)[]
 * long.push('more');
 * const plain: string[] = long; //=> ['nullwise', 'more']
 * ```
 * @group Helper types
 */
export type Tested<Input> =
  // The tuple sheds this name, and the names below are not exported. So a declaration spells the mark out, and needs no
  // import of this package.
  [Marks<Input>[KindOf<Input, Input>]][0];

type Marks<Input> = { plain: Passed<Input>; tuple: PassedTuple<Input> };

// In narrowing, a type that lacks an optional member is not a subtype of one that has it. The mark is invariant, so each
// guard in a row adds a new one. The space keeps it out of completions.
type Passed<Input> = { readonly ' tested'?: (input: Input) => Input };

// A tuple is excused a missing optional member, even in narrowing.
type PassedTuple<Input> = { readonly ' tested': (input: Input) => Input };

// One answer for the whole union, given member by member so that a generic type is judged by its constraint.
type KindOf<Member, Whole> = Member extends unknown
  ? IsTuple<Member> extends true
    ? 'tuple'
    : true extends IsTuple<Whole>
      ? never
      : 'plain'
  : never;

type IsTuple<T> = unknown extends T
  ? false
  : T extends readonly unknown[]
    ? '0' extends keyof T
      ? true
      : T[number][] extends T
        ? false
        : true
    : false;
