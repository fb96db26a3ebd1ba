import { expectTypeOf } from 'expect-type';
import type { AtMostOneNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, type Sku, type Vault } from '../fixtures.js';

declare function takes<T>(...values: NoInfer<T>[]): void;

test('one case for each key and one for none, with modifiers and other members kept', () => {
  expectTypeOf<AtMostOneNotNull<{ a?: 1; readonly b: Sku | null; c: 3 | null }, 'a' | 'b'>>().toEqualTypeOf<
    | { a: 1; readonly b: null; c: 3 | null }
    | { a?: undefined; readonly b: Sku; c: 3 | null }
    | { a?: undefined; readonly b: null; c: 3 | null }
  >();
  type Twin = AtMostOneNotNull<Vault, 'label'>;
  // @ts-expect-error
  type Refused = AtMostOneNotNull<Vault, 'lable'>;
});

test('a present member shows the other to be absent, and an absent one shows nothing', () => {
  const page = some<AtMostOneNotNull<{ before: string | null; after: number | null }>>();
  if (page.before !== null) expectTypeOf(page.after).toEqualTypeOf<null>();
  else expectTypeOf(page.after).toEqualTypeOf<number | null>();
});

test('refuses two', () => {
  type Page = AtMostOneNotNull<{ a?: 1; b?: 2; c?: 3 }>;
  takes<Page>({}, { a: 1 }, { c: 3 });
  // @ts-expect-error
  takes<Page>({ a: 1, c: 3 });
  // @ts-expect-error
  takes<Page>(some<{ a?: 1; b?: 2 }>());
});

test('unions, classes and index signatures', () => {
  expectTypeOf<AtMostOneNotNull<{ kind: 1; a: 1 | null } | { kind: 2; a: 2 | null }, 'a'>>().toEqualTypeOf<
    { kind: 1; a: 1 } | { kind: 1; a: null } | { kind: 2; a: 2 } | { kind: 2; a: null }
  >();
  expectTypeOf<AtMostOneNotNull<Vault, 'label'>>().toExtend<Vault>();
  type Bag = AtMostOneNotNull<{ [key: string]: number | null; a: 1 | null; b: 2 | null }, 'a' | 'b'>;
  takes<Bag>({ a: 1, b: null, other: 3 });
  // @ts-expect-error
  takes<Bag>({ a: 1, b: 2, other: 3 });
});

test('edges', () => {
  type Loose = AtMostOneNotNull<{ a: unknown; b: unknown }>;
  takes<Loose>({ a: 0, b: null }, { a: undefined, b: null });
  // @ts-expect-error
  takes<Loose>({ a: 0, b: 0 });
  takes<AtMostOneNotNull<any>>({}, { a: 1 });
  expectTypeOf<AtMostOneNotNull<never>>().toBeNever();
  expectTypeOf<AtMostOneNotNull<{ a: 1 }, never>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<AtMostOneNotNull<unknown>>().toEqualTypeOf<{}>();
});
