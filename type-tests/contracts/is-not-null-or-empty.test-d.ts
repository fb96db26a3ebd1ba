import { expectTypeOf } from 'expect-type';
import { isNotNullOrEmpty, type Tested } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('true proves a value present, and false proves nothing', () => {
  const text = some<string | null>();
  if (isNotNullOrEmpty(text)) expectTypeOf(text).toEqualTypeOf<string & Tested<string>>();
  else expectTypeOf(text).toEqualTypeOf<string | null>();
});

test('goes to filter, for anything with a length or a size', () => {
  const lists: (number[] | Set<1>)[] = some<(number[] | Set<1> | undefined)[]>().filter(isNotNullOrEmpty);
  // @ts-expect-error
  isNotNullOrEmpty(some<number | null>());
});
