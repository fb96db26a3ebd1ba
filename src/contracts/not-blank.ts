import type { TestedMark } from '../core/tested.js';
import type { IfGeneric } from '../generic/if-generic.js';
import type { IsWideKey } from '../generic/type-tools.js';

/**
 * What {@link isNotNullOrEmpty} and {@link isNotNullOrWhiteSpace} narrow a value to. It shows in generic code.
 *
 * Whether a literal is blank is known from its type, so it is either kept or removed. Any other type gets the
 * {@link Tested} marker.
 *
 * @example
 * ```ts
 * import type { NotBlank } from 'nullwise';
 *
 * type Method = NotBlank<'GET' | ' ' | '', 'white space'>; // type: "GET"
 * ```
 * @typeParam Given - The type of the value.
 * @typeParam Blank - Which text is blank.
 * @group Helper types
 */
export type NotBlank<Given, Blank extends 'empty' | 'white space'> = [Given] extends [unknown]
  ? [Blank] extends ['empty']
    ? NotBlankAs<Given, { readonly length: number } | { readonly size: number }, ''>
    : NotBlankAs<Given, string, WhiteSpace>
  : never;

// The generic side is spelt as in `NotNullWhen`, so that each kind of predicate passes for the other.
type NotBlankAs<Given, T, Space> = IfGeneric<
  Given,
  (unknown extends Given ? Extract<T, Given> : Given) & {} & TestedMark<Given>,
  EachNotBlank<unknown extends Given ? T : Given, Given, Space>
>;

type EachNotBlank<Member, Given, Space> = Member extends string
  ? IsWideKey<Member> extends true
    ? Member & TestedMark<Given>
    : IsBlank<`${Member}`, Space> extends true
      ? never
      : Member
  : Member & TestedMark<Given>;

type IsBlank<Text, Space> = Text extends `${infer First}${infer Rest}`
  ? First extends Space
    ? IsBlank<Rest, Space>
    : false
  : true;

// What `isNullOrWhiteSpace` counts as white space.
// prettier-ignore
type WhiteSpace =
  | '\t' | '\n' | '\v' | '\f' | '\r' | ' ' | '\u0085' | '\u00a0' | '\u1680'
  | '\u2000' | '\u2001' | '\u2002' | '\u2003' | '\u2004' | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009'
  | '\u200a' | '\u2028' | '\u2029' | '\u202f' | '\u205f' | '\u3000' | '\ufeff';
