// A check of `*` would use up an iterator, so it takes none.
import { allNotNull, hasNotNull } from 'nullwise';
import { all } from 'nullwise/maybe';
import { test } from 'vitest';
import { some } from '../../fixtures.js';

const set = some<Set<1 | null>>();
const generator = some<Generator<1 | null>>();
const stream = some<AsyncIterable<1 | null>>();

test('allNotNull', () => {
  allNotNull(set);
  allNotNull([...generator]);
  // @ts-expect-error
  allNotNull(set.values());
  // @ts-expect-error
  allNotNull(generator);
  // @ts-expect-error
  allNotNull(stream);
  // @ts-expect-error
  allNotNull(some<Generator<1 | null> & { name: string }>());
  allNotNull(some<(1 | null)[] | Set<1 | null>>());
  // @ts-expect-error
  allNotNull(some<(1 | null)[] | Generator<1 | null>>());
});

test('hasNotNull', () => {
  hasNotNull(set, '*');
  hasNotNull({ set, generator }, 'set.*', 'generator');
  // @ts-expect-error
  hasNotNull(generator, '*');
  // @ts-expect-error
  hasNotNull({ set, generator }, 'generator.*');
  // @ts-expect-error
  hasNotNull({ stream }, ['stream', '*']);
});

test('all', () => {
  all(set);
  // @ts-expect-error
  all(set.values());
  // @ts-expect-error
  all(generator);
  // @ts-expect-error
  all(stream);
});
