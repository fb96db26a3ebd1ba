import { expectTypeOf } from 'expect-type';
import type { Deep, DeepData, DeepMembers, Nullish } from 'nullwise';
import { nullToUndefined, omitNullishDeep, undefinedToNull } from 'nullwise';
import { test } from 'vitest';
import { some, type Point, type Vault } from '../fixtures.js';

test('replaces leaves at every depth', () => {
  type Before = { readonly a?: { b: 1 | null }[]; pair: [x: null, y?: 2]; map: Map<null, Set<null>>; at: Date };
  expectTypeOf<Deep<Before, null, 0>>().toEqualTypeOf<{
    readonly a?: { b: 1 | 0 }[];
    pair: [x: 0, y?: 2];
    map: Map<null, Set<0>>;
    at: Date;
  }>();
  expectTypeOf<Deep<{ a?: { b?: 1 | null } }, Nullish, never>>().toEqualTypeOf<{ a: { b: 1 } }>();
});

test('the fourth argument is added to each member and element, absent or not', () => {
  expectTypeOf<Deep<{ a: 1[] }, never, never, null>>().toEqualTypeOf<{ a: (1 | null)[] | null }>();
  expectTypeOf<Deep<{ a: [1] }, never, never, 'unset'>>().toEqualTypeOf<{ a: [1 | 'unset'] | 'unset' }>();
  expectTypeOf<DeepMembers<Point, null, never, Error>>().toEqualTypeOf<{ x: number | Error }>();
});

test('or it makes keys optional, removes members, or enters a class', () => {
  expectTypeOf<Deep<{ a: { b: 1 } }, never, never, { optional: never }>>().toEqualTypeOf<{ a?: { b?: 1 } }>();
  expectTypeOf<Deep<{ a: { b: 1 | null } }, never, never, { omit: null }>>().toEqualTypeOf<{ a: { b?: 1 } }>();
  expectTypeOf<Deep<Vault, null, 0, { enter: Vault }>['label']>().toEqualTypeOf<string | 0>();
});

test('DeepData enters only data, and DeepMembers anything', () => {
  expectTypeOf<DeepData<Point, null, 0, never>>().toEqualTypeOf<{ x: number }>();
  expectTypeOf<DeepData<Vault, null, 0, never>>().toEqualTypeOf<Vault>();
  expectTypeOf<DeepMembers<Vault, null, 0, never>['items']>().toEqualTypeOf<(string | 0)[]>();
});

test('edges', () => {
  expectTypeOf<Deep<any, null, 0>>().toBeAny();
  expectTypeOf<Deep<unknown, null, 0>>().toBeUnknown();
  expectTypeOf<Deep<never, null, 0>>().toBeNever();
});

test('a converter leaves whole what has a symbol in $$typeof', () => {
  type Element = { $$typeof: symbol; key: string | null; ref: undefined };
  const page = some<{ element: Element }>();
  expectTypeOf(nullToUndefined(page).element).toEqualTypeOf<Element>();
  expectTypeOf(undefinedToNull(page).element).toEqualTypeOf<Element>();
  expectTypeOf(omitNullishDeep(page).element).toEqualTypeOf<Element>();
  expectTypeOf(nullToUndefined(some<{ $$typeof: string; key: null }>()).key).toEqualTypeOf<undefined>();
});
