import { expectTypeOf } from 'expect-type';
import { ensureDefined, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some, type Book } from '../fixtures.js';

test('gives the value without undefined, and keeps null', () => {
  expectTypeOf(ensureDefined(some<Book | Nullish>())).toEqualTypeOf<Book | null>();
  expectTypeOf(ensureDefined(some<1 | void>())).toEqualTypeOf<1>();
  expectTypeOf(ensureDefined(some<unknown>())).toEqualTypeOf<{} | null>();
});

test('what a generic cache holds comes back as that', () => {
  <V>(cache: Map<string, V>): V => ensureDefined(cache.get('a'));
  // @ts-expect-error
  <V>(cache: Map<string, V>): V & {} => ensureDefined(cache.get('a'));
});
