// A zod result with nullish members becomes a domain type, and an RxJS stream is narrowed by guards.
import { isNotNull, notNullAt, omitNullish, withDefaults } from 'nullwise';
import { map as mapPresent } from 'nullwise/maybe';
import { filter, from, map } from 'rxjs';
import { z } from 'zod';

const Wire = z.object({ sensor: z.string(), unit: z.enum(['C', 'F']).nullish(), degrees: z.number().nullish() });

/** The domain has no null: a member is there or it is not. */
interface Reading {
  sensor: string;
  unit: 'C' | 'F';
  degrees?: number;
}

function toReading(wire: z.infer<typeof Wire>): Reading {
  return omitNullish(withDefaults(wire, { unit: 'C' }));
}

const messages: unknown[] = [
  { sensor: 'roof', degrees: 0, unit: null },
  { sensor: 'cellar', degrees: null },
  'not a reading',
  { sensor: 'oven', degrees: 350.25, unit: 'F' },
];

from(messages)
  .pipe(
    map((message) => mapPresent(Wire.safeParse(message).data, toReading)),
    filter(isNotNull),
    filter(notNullAt('degrees')),
    map(({ sensor, degrees, unit }) => `${sensor}: ${degrees.toFixed(1)} °${unit}`),
  )
  .subscribe((line) => console.log(line));
