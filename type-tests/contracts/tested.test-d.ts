import { expectTypeOf } from 'expect-type';
import {
  isNotNullOrEmpty,
  isNotNullOrWhiteSpace,
  notNullWhen,
  type NotNullWhen,
  type Nullish,
  type Tested,
} from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

interface Checked<T> extends Tested<T> {
  value: T;
}

test('a generic interface can extend it', () => {
  const checked: Checked<number> = { value: 1 };
  expectTypeOf<keyof Checked<number> & string>().toEqualTypeOf<'value'>();
  expectTypeOf(checked).toExtend<Tested<number>>();
});

test('a marked type takes any plain value', () => {
  expectTypeOf<string>().toExtend<string & Tested<string>>();
  expectTypeOf<Book>().toExtend<Book & Tested<Book>>();
  expectTypeOf<Book[]>().toExtend<Book[] & Tested<Book[]>>();
  expectTypeOf<[1, 2]>().toExtend<[1, 2] & Tested<[1, 2]>>();
});

// A predicate as declared by the releases whose mark had a string key. A library may still depend on one of them.
type OldMark<Input> = [{ plain: OldPassed<Input>; tuple: Required<OldPassed<Input>> }[OldKind<Input, Input>]][0];
type OldPassed<Input> = { readonly ' tested'?: (input: Input) => Input };
type OldKind<Member, Whole> = Member extends unknown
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
type OldProved<Given, T> = (unknown extends Given ? Extract<T, Given> : Given) & {} & OldMark<Given>;
type OldWhenTrue<T> = <Given extends T>(value: Given | Nullish | void) => value is OldProved<Given, T>;
type OldWhenFalse<T> = <Given extends T>(
  value: Given | Nullish | void,
) => value is OldProved<Given, T> | Nullish | (unknown extends Given ? never : void);

type Sized = { readonly length: number } | { readonly size: number };

declare function takes<Predicate>(predicate: Predicate): void;

test('a predicate of an earlier release passes for one of this', () => {
  takes<NotNullWhen<true, string>>(some<OldWhenTrue<string>>());
  takes<NotNullWhen<false, string>>(some<OldWhenFalse<string>>());
  takes<NotNullWhen<true, Book>>(some<OldWhenTrue<Book>>());
  takes<NotNullWhen<true, Book[]>>(some<OldWhenTrue<Book[]>>());
  takes<NotNullWhen<true, [1, 2]>>(some<OldWhenTrue<[1, 2]>>());
  // @ts-expect-error
  takes<NotNullWhen<true, string>>(some<OldWhenFalse<string>>());
  // @ts-expect-error
  takes<NotNullWhen<true, Book>>(some<OldWhenTrue<string>>());
});

test('and the reverse, but for a tuple', () => {
  takes<OldWhenTrue<string>>(notNullWhen(true, (text: string) => text > 'a'));
  takes<OldWhenFalse<string>>(some<NotNullWhen<false, string>>());
  takes<OldWhenTrue<Book>>(some<NotNullWhen<true, Book>>());
  takes<OldWhenTrue<Book[]>>(some<NotNullWhen<true, Book[]>>());
  takes<OldWhenTrue<Sized>>(isNotNullOrEmpty);
  takes<OldWhenTrue<string>>(isNotNullOrWhiteSpace);
  // @ts-expect-error
  takes<OldWhenTrue<string>>(some<NotNullWhen<false, string>>());
});

test('the built-in predicates and those of notNullWhen pass for each other', () => {
  takes<NotNullWhen<true, Sized>>(isNotNullOrEmpty);
  takes<NotNullWhen<true, string>>(isNotNullOrWhiteSpace);
  takes<typeof isNotNullOrWhiteSpace>(some<NotNullWhen<true, string>>());
  // @ts-expect-error
  takes<typeof isNotNullOrWhiteSpace>(some<NotNullWhen<false, string>>());
});

test('the two predicates of blank text can stand in one list, or in one choice', () => {
  const text = some<string | null>();
  expectTypeOf([isNotNullOrEmpty, isNotNullOrWhiteSpace].every((rule) => rule(text))).toEqualTypeOf<boolean>();
  const rule = some<boolean>() ? isNotNullOrEmpty : isNotNullOrWhiteSpace;
  takes<string[]>([text].filter(rule));
  if (rule(text)) expectTypeOf(text).toEqualTypeOf<string & Tested<string>>();
  else expectTypeOf(text).toEqualTypeOf<string | null>();
});
