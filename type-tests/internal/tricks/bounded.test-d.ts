import { expectTypeOf } from 'expect-type';
import { test } from 'vitest';
import type { Bounded } from '../../../src/generic/if-generic.js';

test('a known gate gives the narrower type', () => {
  expectTypeOf<Bounded<1, string, 'a'>>().toEqualTypeOf<'a'>();
});

test('an open gate is read as the bound, which cannot be written to it', () => {
  <T>(value: Bounded<T, string, 'a'>): string => value;
  <T>(value: Bounded<T, string, 'a'>): Bounded<T, string, 'a'> => value;
  // @ts-expect-error
  <T>(value: string): Bounded<T, string, 'a'> => value;
});
