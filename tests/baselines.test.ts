// These figures are deterministic. After a deliberate change, update the snapshots with `npx vitest run baselines -u`.
import { expect, test } from 'vitest';
import { adoptions } from '../bench/adoption.js';
import { checkerCosts } from '../bench/checker.js';
import { cliffs, holderCosts } from '../bench/cliffs.js';
import { growths } from '../bench/growth.js';
import { sizes } from '../bench/size.js';

test('instantiations match their baselines, and are within their limits', () => {
  const costs = checkerCosts();
  for (const { work, limit, ours, peers } of costs)
    expect(ours / Math.min(...Object.values(peers)), work).toBeLessThanOrEqual(limit);
  expect(Object.fromEntries(costs.map(({ work, ours }) => [work, ours]))).toMatchInlineSnapshot(`
    {
      "10 paths into GraphQL types": 4767,
      "Deep non-null of 100 REST types": 38746,
      "Filter 100 REST types by key": 21341,
      "Required keys of 100 REST types": 10712,
      "The last step of those paths, made optional": 8253,
      "The last step of those paths, made required": 6975,
    }
  `);
});

test('a library that adopts the types gets no new error, and stays within its limit', () => {
  for (const { swap, version, limit, before, after, newErrors } of adoptions()) {
    expect(newErrors, `${swap} on ${version}`).toEqual([]);
    expect(after / before, `${swap} on ${version}`).toBeLessThanOrEqual(limit);
  }
});

test('work that is small for the user is small for both compilers', () => {
  for (const { work, limit, counts } of cliffs()) expect(Math.max(...counts), work).toBeLessThanOrEqual(limit);
});

test('no type makes a generic interface that holds it costly to compare', () => {
  for (const [type, count] of Object.entries(holderCosts())) expect(count, type).toBeLessThanOrEqual(66_000);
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
      "ensureNotNull": 726,
      "isNotNull": 53,
      "map": 86,
      "maybe": 2851,
      "notNullAt": 2445,
      "nullToUndefined": 4313,
      "omitNullish": 1418,
      "tryParseBoolean": 505,
      "tryParseDate": 17241,
      "tryParseInt": 3238,
      "tryParseUuid": 1514,
      "whereNotNull": 4325,
    }
  `);
});
