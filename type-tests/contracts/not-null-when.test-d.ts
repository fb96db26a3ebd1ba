import { expectTypeOf } from 'expect-type';
import { notNullWhen, type NotNullWhen, type Nullish, type Tested } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('true proves presence, and false nothing', () => {
  const isEven = notNullWhen(true, (count: number) => count % 2 === 0);
  expectTypeOf(isEven).toEqualTypeOf<NotNullWhen<true, number>>();
  const count = some<1 | 2 | null>();
  if (isEven(count)) expectTypeOf(count).toEqualTypeOf<(1 | 2) & Tested<1 | 2>>();
  else expectTypeOf(count).toEqualTypeOf<1 | 2 | null>();
});

test('false proves presence, and true nothing', () => {
  const isOdd = some<NotNullWhen<false, number>>();
  const count = some<number | undefined>();
  if (isOdd(count)) expectTypeOf(count).toEqualTypeOf<(number & Tested<number>) | undefined>();
  else expectTypeOf(count).toEqualTypeOf<number>();
});

test('a second guard keeps what the first proved', () => {
  const [first, second] = some<[NotNullWhen<true, string>, NotNullWhen<true, string>]>();
  const text = some<string | null>();
  if (first(text)) {
    if (second(text)) expectTypeOf(text).toEqualTypeOf<string & Tested<string> & Tested<string & Tested<string>>>();
    else expectTypeOf(text).toEqualTypeOf<string & Tested<string>>();
  }
});

test('any and unknown', () => {
  const loose = some<any>();
  if (some<NotNullWhen<true, string>>()(loose)) expectTypeOf(loose).toEqualTypeOf<string & Tested<any>>();
  else expectTypeOf(loose).toEqualTypeOf<any>();
  const open = some<unknown>();
  if (some<NotNullWhen<true, unknown>>()(open)) expectTypeOf(some<typeof open extends {} ? 1 : 0>()).toEqualTypeOf<1>();
  else expectTypeOf(open).toEqualTypeOf<unknown>();
});

test('an answer that is not known proves nothing', () => {
  expectTypeOf(notNullWhen(some<boolean>(), (text: string) => !text)).toEqualTypeOf<
    (value: string | Nullish) => boolean
  >();
});

test('checks the value and the other arguments', () => {
  const isAbove = notNullWhen(true, (count: number, limit: number) => count > limit);
  isAbove(null, 1);
  // @ts-expect-error
  isAbove('1', 1);
  // @ts-expect-error
  isAbove(1);
});

test('a generic body', () => {
  <T extends string>(texts: (T | null)[]): T[] => texts.filter(some<NotNullWhen<true, string>>());
});
