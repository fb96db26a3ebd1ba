import { expectTypeOf } from 'expect-type';
import type { AllOrNoneNotNull } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('two cases', () => {
  expectTypeOf<AllOrNoneNotNull<{ id: 0; readonly a: 1 | null; b?: 2 }, 'a' | 'b'>>().toEqualTypeOf<
    { id: 0; readonly a: 1; b: 2 } | { id: 0; readonly a: null; b?: undefined }
  >();
  expectTypeOf<AllOrNoneNotNull<never>>().toEqualTypeOf<never>();
});

test('one check narrows the rest, and a mix is refused', () => {
  type Place = AllOrNoneNotNull<{ lat: number | null; lon: number | null }>;
  const place = some<Place>();
  if (place.lat !== null) expectTypeOf(place.lon).toEqualTypeOf<number>();
  else expectTypeOf(place.lon).toEqualTypeOf<null>();
  const twin: Place = { lat: 0, lon: 0 };
  // @ts-expect-error
  const mixed: Place = { lat: 0, lon: null };
});
