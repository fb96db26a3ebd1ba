import { expectTypeOf } from 'expect-type';
import { allowNull, type AllowNull } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('takes an absent value, and gives none', () => {
  const name = allowNull('guest');
  expectTypeOf(name).toEqualTypeOf<AllowNull<string>>();
  name.value = null;
  expectTypeOf(some<AllowNull<1 | null>>().value).toEqualTypeOf<1>();
  // @ts-expect-error
  name.value = 0;
  // @ts-expect-error
  allowNull(some<string | null>());
});
