import { omitNullishDeep, omitUndefinedDeep } from 'nullwise';
import { expect, test } from 'vitest';
import { foreign, PRESENT } from '../fixtures.js';

const BOTH = [omitNullishDeep, omitUndefinedDeep];

test('removes absent members at every depth, and keeps falsy ones and emptied objects', () => {
  for (const value of PRESENT) {
    const source = { value, a: null, inner: { b: undefined }, rows: [{ c: null, d: undefined }] };
    expect(omitNullishDeep(source)).toStrictEqual({ value, inner: {}, rows: [{}] });
    expect(omitUndefinedDeep(source)).toStrictEqual({ value, a: null, inner: {}, rows: [{ c: null }] });
    expect(source).toStrictEqual({ value, a: null, inner: { b: undefined }, rows: [{ c: null, d: undefined }] });
  }
});

test.each(BOTH)('%o keeps elements in their places, and an absent root', async (omit) => {
  const holder = (inner) => [
    null,
    undefined,
    inner,
    new Set([undefined, inner]),
    new Map([
      ['a', undefined],
      ['b', inner],
    ]),
  ];
  expect(omit(holder({ a: undefined }))).toStrictEqual(holder({}));
  expect(await omit(Promise.resolve({ a: undefined }))).toStrictEqual({});
  expect([null, undefined].map(omit)).toStrictEqual([null, undefined]);
});

test.each(BOTH)('%o treats symbols and __proto__ as data, in any realm', (omit) => {
  const [kept, dropped] = [Symbol('kept'), Symbol('dropped')];
  expect(Reflect.ownKeys(omit({ [kept]: 0, [dropped]: undefined }))).toStrictEqual([kept]);
  expect(Object.entries(omit(JSON.parse('{"__proto__":{"a":1}}')))).toStrictEqual([['__proto__', { a: 1 }]]);
  expect(Object.keys(omit(foreign('{ rows: [{ a: undefined, b: 0 }] }')).rows[0])).toStrictEqual(['b']);
});

test.each(BOTH)('%o keeps prototypes, shared references and cycles, at any depth', (omit) => {
  class Point {
    x = undefined;
  }
  const point = new Point();
  const ring = { left: point, right: point };
  ring.self = ring;
  const copy = omit(ring);
  expect([copy.left instanceof Point, 'x' in copy.left]).toStrictEqual([true, false]);
  expect(copy.left).toBe(copy.right);
  expect(copy.self).toBe(copy);

  let deep = { gone: undefined };
  for (let level = 0; level < 100_000; level++) deep = { deep };
  let end = omit(deep);
  while (end.deep) end = end.deep;
  expect(end).toStrictEqual({});
});
