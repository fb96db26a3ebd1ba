import { expectTypeOf } from 'expect-type';
import { firstOrDefault, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('adds the fallback to the item type', () => {
  expectTypeOf(firstOrDefault(some<(1 | null)[]>())).toEqualTypeOf<1 | Nullish>();
  expectTypeOf(firstOrDefault(some<Set<'a' | 'b'>>(), 'a')).toEqualTypeOf<'a' | 'b'>();
  expectTypeOf(firstOrDefault(some<string[]>(), some<0 | undefined>())).toEqualTypeOf<string | 0 | undefined>();
  expectTypeOf(firstOrDefault(some<AsyncIterable<1>>(), null)).toEqualTypeOf<Promise<1 | null>>();
  <T>(items: T[], fallback: T): T => firstOrDefault(items, fallback);
});
