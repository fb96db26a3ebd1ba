import { expectTypeOf } from 'expect-type';
import { ExclusiveUnion } from 'nullwise';
import { test } from 'vitest';
import { some, type Cached, type Sku, type Vault } from '../fixtures.js';

type Source = ExclusiveUnion<{ readonly url: URL; retries?: number } | { text: string }>;

test('a value is one member, and no mix', () => {
  const take = some<(source: Source) => void>();
  take({ text: 'a' });
  take({ text: 'a', url: undefined });
  // @ts-expect-error
  take({ text: 'a', retries: 1 });
  // @ts-expect-error
  take({ text: 'a', url: null });
  some<(source: ExclusiveUnion<{ a: 1 } | { b: 2 }, null>) => void>()({ a: 1, b: null });
});

test('any key tells which', () => {
  const source = some<Source>();
  if (source.url !== undefined)
    expectTypeOf([source.url, source.text] as const).toEqualTypeOf<readonly [URL, undefined]>();
  else expectTypeOf([source.url, source.text] as const).toEqualTypeOf<readonly [undefined, string]>();
});

test('keeps classes, call signatures, index signatures, arrays and primitives', () => {
  const either = some<ExclusiveUnion<Vault | Cached>>();
  if (either.hits === undefined) some<(vault: Vault) => void>()(either);
  else expectTypeOf(either('a')).toEqualTypeOf<number>();
  expectTypeOf<ExclusiveUnion<{ a: 1 } | Sku | 1[] | null>>().toEqualTypeOf<{ a: 1 } | Sku | 1[] | null>();
  expectTypeOf<ExclusiveUnion<Record<string, 1> | { a: 2 }>>().toEqualTypeOf<Record<string, 1> | { a: 2 }>();
});

test('edges', () => {
  expectTypeOf<ExclusiveUnion<{ a: 1 }>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<ExclusiveUnion<any>>().toEqualTypeOf<any>();
  expectTypeOf<ExclusiveUnion<unknown>>().toEqualTypeOf<unknown>();
  expectTypeOf<ExclusiveUnion<never>>().toEqualTypeOf<never>();
});
