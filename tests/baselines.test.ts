// These figures are deterministic. After a deliberate change, update the snapshots with `npx vitest run baselines -u`.
import { expect, test } from 'vitest';
import { checkerCosts } from '../bench/checker.js';
import { growths } from '../bench/growth.js';
import { sizes } from '../bench/size.js';

test('instantiations match their baselines, and are within their limits', () => {
  const costs = checkerCosts();
  for (const { work, limit, ours, peers } of costs)
    expect(ours / Math.min(...Object.values(peers)), work).toBeLessThanOrEqual(limit);
  expect(Object.fromEntries(costs.map(({ work, ours }) => [work, ours]))).toMatchInlineSnapshot(`
    {
      "10 paths into GraphQL types": 4349,
      "Deep non-null of 100 REST types": 44980,
      "Filter 100 REST types by key": 20984,
      "Required keys of 100 REST types": 10712,
    }
  `);
});

test('ten times the keys, steps or union members cost at most ten times the instantiations', () => {
  for (const { work, counts } of growths()) expect(counts[1] / counts[0], work).toBeLessThanOrEqual(10);
});

test('bundles match their baselines, and are within their limits', () => {
  const bundles = sizes();
  for (const { what, gzipped, limit } of bundles) expect(gzipped, what).toBeLessThanOrEqual(limit);
  // The gzipped size can differ by a few bytes between builds of zlib, so the baseline is the minified one.
  expect(Object.fromEntries(bundles.map(({ what, minified }) => [what, minified]))).toMatchInlineSnapshot(`
    {
      "isNotNull": 53,
      "notNullAt": 1066,
      "nullwise": 7164,
      "nullwise/maybe": 1526,
      "nullwise/parse": 5759,
    }
  `);
});
