import { expectTypeOf } from 'expect-type';
import { omitUndefined, type Nullish } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('keeps null', () => {
  expectTypeOf(omitUndefined(some<{ a: 1 | null; readonly b: 2 | Nullish; c: undefined; d: null }>())).toEqualTypeOf<{
    a: 1 | null;
    readonly b?: 2 | null;
    d: null;
  }>();
  expectTypeOf(omitUndefined(some<Record<string, 1 | Nullish>>())).toEqualTypeOf<{ [key: string]: 1 | null }>();
});
