import { expectTypeOf } from 'expect-type';
import { test } from 'vitest';
import type { GenericOr, IfGeneric } from '../../../src/generic/if-generic.js';
import { some } from '../../fixtures.js';

test('a known gate gives the last argument', () => {
  expectTypeOf<
    [IfGeneric<1, 'open', 'known'>, IfGeneric<any, 'open', 'known'>, IfGeneric<never, 'open', 'known'>]
  >().toEqualTypeOf<['known', 'known', 'known']>();
  expectTypeOf<GenericOr<1>>().toBeAny();
});

test('an open gate is read and written as the middle one', () => {
  <T>(value: IfGeneric<T, 'open', 'known'>): 'open' => value;
  <T>(): IfGeneric<T, 'open', 'known'> => 'open';
  // @ts-expect-error
  <T>(): IfGeneric<T, 'open', 'known'> => 'known';
  <T>(value: GenericOr<T>): 'generic' => value;
});

test('the gate closes when its parameter is given', () => {
  expectTypeOf(some<<T>(gate: T) => IfGeneric<T, 'open', 'known'>>()(1)).toEqualTypeOf<'known'>();
});
