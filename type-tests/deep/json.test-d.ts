import type * as N from 'nullwise';
import { nullToUndefined, omitNullishDeep, undefinedToNull } from 'nullwise';
import { expectTypeOf } from 'expect-type';
import { test } from 'vitest';
import { some } from '../fixtures.js';

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
type Row = { id: number | null; data: Json };

test('deep types compose on a JSON column', () => {
  expectTypeOf<N.UndefinedToNull<N.NullToUndefined<Row>>['id']>().toEqualTypeOf<number | null>();
  expectTypeOf<N.NonNullableDeep<N.OptionalDeep<N.NullableDeep<Row>>>['id']>().toEqualTypeOf<number>();
  const back: Row = undefinedToNull(nullToUndefined(some<Row>()));
  const sent: { id?: number; data?: Json } = omitNullishDeep(undefinedToNull(back));
});
