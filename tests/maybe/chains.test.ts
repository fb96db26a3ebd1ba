import { maybe, maybeAsync } from 'nullwise/maybe';
import { expect, test, vi } from 'vitest';
import { ABSENT, unreachable } from '../fixtures.js';

test('let copies its scope, and stops at the first absent step', async () => {
  for (const start of [maybe, maybeAsync]) {
    const valueOf = (chain) => (start === maybe ? chain.value : chain);
    expect(await valueOf(start(Object.freeze({ a: 0 })).let('b', ({ a }) => a + 1))).toStrictEqual({ a: 0, b: 1 });
    for (const value of ABSENT)
      expect(
        await valueOf(
          start({})
            .let('a', () => value)
            .let('b', unreachable),
        ),
      ).toBe(value);
    expect(Object.keys(await valueOf(start({}).let('__proto__', () => ({}))))).toStrictEqual(['__proto__']);
  }
});

test('let keeps the methods of its scope', () => {
  class Cart {
    total() {
      return this.price;
    }
  }
  expect(
    maybe(new Cart())
      .let('price', () => 2)
      .value.total(),
  ).toBe(2);
});

test('match and toArray end a chain', async () => {
  const cases = { notNull: (value) => [value], isNull: () => 'none' };
  expect([
    maybe(0).match(cases),
    maybe(null).match(cases),
    await maybeAsync(0).match(cases),
    await maybeAsync(0).toArray(),
    maybe(null).toArray(),
  ]).toStrictEqual([[0], 'none', [0], [0], []]);
});

test('an async chain runs once, however often it is awaited or branched', async () => {
  const step = vi.fn((value) => value + 1);
  const chain = maybeAsync(1).map(step);
  expect([await chain, await chain, await chain.map((value) => -value)]).toStrictEqual([2, 2, -2]);
  expect(step).toHaveBeenCalledOnce();
});

test('a rejection or a throw is never an absent value', async () => {
  const failure = new RangeError('failed');
  const fail = () => Promise.reject(failure);
  for (const chain of [
    () => maybeAsync(fail()),
    ...['map', 'bind', 'tap', 'filter'].map((name) => () => maybeAsync(1)[name](fail)),
  ]) {
    await expect(chain().orElse(() => 'recovered')).rejects.toBe(failure);
  }
  await expect(
    maybeAsync(1)
      .map(unreachable)
      .orElse(() => 0),
  ).rejects.toThrow('should not be called');
});

test('the promise that was given gains no members', async () => {
  const promise = Promise.resolve(1);
  await maybeAsync(promise);
  expect('map' in promise).toBe(false);
});

test('let gives a copy of the same kind as its scope', () => {
  for (const scope of [[1, 2], new Map([[1, 2]]), new Set([1]), new Date(0), /a/g]) {
    const { value } = maybe(scope).let('extra', () => 0);
    expect([value.extra, value === scope, 'extra' in scope]).toStrictEqual([0, false, false]);
    delete value.extra;
    expect(value).toStrictEqual(scope);
  }
});
