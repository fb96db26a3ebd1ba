import { expectTypeOf } from 'expect-type';
import { isNotNullOrEmpty, type Tested } from 'nullwise';
import { test } from 'vitest';
import { some, type Sku } from '../fixtures.js';

test('true proves a value present, and false proves nothing', () => {
  const text = some<string | null>();
  if (isNotNullOrEmpty(text)) expectTypeOf(text).toEqualTypeOf<string & Tested<string>>();
  else expectTypeOf(text).toEqualTypeOf<string | null>();
});

test('goes to filter, for anything with a length or a size', () => {
  const lists: (number[] | Set<1>)[] = some<(number[] | Set<1> | undefined)[]>().filter(isNotNullOrEmpty);
  // @ts-expect-error
  isNotNullOrEmpty(some<number | null>());
});

enum Unit {
  None = '',
  Space = ' ',
  Metre = 'm',
}

test('literals and enums are exact in both branches', () => {
  const text = some<'a' | ' ' | '' | null | undefined>();
  if (isNotNullOrEmpty(text)) expectTypeOf(text).toEqualTypeOf<'a' | ' '>();
  else expectTypeOf(text).toEqualTypeOf<'' | null | undefined>();
  const unit = some<Unit | null>();
  if (isNotNullOrEmpty(unit)) expectTypeOf(unit).toEqualTypeOf<Unit.Space | Unit.Metre>();
  else expectTypeOf(unit).toEqualTypeOf<Unit.None | null>();
  const empty = some<'' | null>();
  if (isNotNullOrEmpty(empty)) expectTypeOf(empty).toBeNever();
  else expectTypeOf(empty).toEqualTypeOf<'' | null>();
  expectTypeOf(some<('a' | '' | null)[]>().filter(isNotNullOrEmpty)).toEqualTypeOf<'a'[]>();
});

test('beside a literal, a list or a brand stays in both branches', () => {
  type Given = 'a' | '' | Sku | number[];
  const value = some<Given | null>();
  if (isNotNullOrEmpty(value))
    expectTypeOf(value).toEqualTypeOf<'a' | (Sku & Tested<Given>) | (number[] & Tested<Given>)>();
  else expectTypeOf(value).toEqualTypeOf<'' | Sku | number[] | null>();
});
