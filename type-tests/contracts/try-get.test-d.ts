import { expectTypeOf } from 'expect-type';
import { tryGet, type MaybeNullWhen, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, type Book, type Sku } from '../fixtures.js';

test('maps', () => {
  const [found, value] = tryGet(some<ReadonlyMap<Sku, 1 | null>>(), some<Sku>());
  if (found) expectTypeOf(value).toEqualTypeOf<1 | null>();
  else expectTypeOf(value).toEqualTypeOf<1 | Nullish>();
  expectTypeOf(tryGet(some<WeakMap<Book, 1>>(), some<Book>())).toEqualTypeOf<MaybeNullWhen<false, 1>>();
  // @ts-expect-error
  tryGet(some<ReadonlyMap<Sku, 1>>(), 'plain');
});

test('objects', () => {
  expectTypeOf(tryGet(some<{ a: 1 }>(), 'a')).toEqualTypeOf<MaybeNullWhen<false, 1>>();
  expectTypeOf(tryGet(some<Book>(), some<'id' | 'title'>())).toEqualTypeOf<
    MaybeNullWhen<false, number | string | null>
  >();
  expectTypeOf(tryGet(some<Record<string, 1>>(), some<string>())).toEqualTypeOf<MaybeNullWhen<false, 1>>();
  // @ts-expect-error
  tryGet(some<Book>(), 'titel');
  // @ts-expect-error
  tryGet(some<Book>(), some<string>());
});

test('generic bodies', () => {
  <K, V>(map: Map<K, V>, key: K): MaybeNullWhen<false, V> => tryGet(map, key);
  <K extends string, V>(record: Record<K, V>, key: K): V | undefined => tryGet(record, key)[1];
});
