import { expectTypeOf } from 'expect-type';
import type { HasRequiredKeys } from 'nullwise';
import { test } from 'vitest';
import { tag, type Book, type Cached, type Vault } from '../fixtures.js';

test('a key is required even if it may hold undefined', () => {
  expectTypeOf<HasRequiredKeys<Book>>().toEqualTypeOf<true>();
  expectTypeOf<HasRequiredKeys<{ readonly a: 1 | undefined }>>().toEqualTypeOf<true>();
  expectTypeOf<HasRequiredKeys<{ [tag]: 1 }>>().toEqualTypeOf<true>();
  expectTypeOf<HasRequiredKeys<Partial<Book>>>().toEqualTypeOf<false>();
  expectTypeOf<HasRequiredKeys<{}>>().toEqualTypeOf<false>();
});

test('an index signature requires no key, and hides none', () => {
  expectTypeOf<HasRequiredKeys<Record<string, 1>>>().toEqualTypeOf<false>();
  expectTypeOf<HasRequiredKeys<Record<`x-${string}`, 1>>>().toEqualTypeOf<false>();
  expectTypeOf<HasRequiredKeys<{ [key: string]: 1; a: 1 }>>().toEqualTypeOf<true>();
  expectTypeOf<HasRequiredKeys<{ [key: string]: unknown; a?: 1 }>>().toEqualTypeOf<false>();
});

test('answers for the whole union', () => {
  expectTypeOf<HasRequiredKeys<{ a: 1 } | { b: 1 }>>().toEqualTypeOf<true>();
  expectTypeOf<HasRequiredKeys<{ a: 1 } | { b?: 1 }>>().toEqualTypeOf<false>();
  expectTypeOf<HasRequiredKeys<{ a: 1 } | undefined>>().toEqualTypeOf<true>();
  expectTypeOf<HasRequiredKeys<{ a?: 1 } | undefined>>().toEqualTypeOf<false>();
});

test('edges', () => {
  expectTypeOf<HasRequiredKeys<any>>().toEqualTypeOf<false>();
  expectTypeOf<HasRequiredKeys<unknown>>().toEqualTypeOf<false>();
  expectTypeOf<HasRequiredKeys<object>>().toEqualTypeOf<false>();
  expectTypeOf<HasRequiredKeys<never>>().toEqualTypeOf<true>();
  expectTypeOf<HasRequiredKeys<Vault>>().toEqualTypeOf<true>();
  expectTypeOf<HasRequiredKeys<Cached>>().toEqualTypeOf<true>();
});
