// How a lazy result ends, on sources that record each call.
import { mapNotNull, whereNotNull } from 'nullwise';
import { setImmediate as settle } from 'node:timers/promises';
import { describe, expect, test, vi } from 'vitest';
import { collect, streamOf, unreachable } from '../fixtures.js';

const DONE = { value: undefined, done: true };
const FAULT = new Error('fault');
const CLOSING_FAULT = new Error('closing fault');

const item = (value) => ({ value, done: false });
const never = () => new Promise(() => {});
const throwing = (error) => () => {
  throw error;
};

function deferred() {
  const parts = {};
  return Object.assign(parts, { promise: new Promise((resolve, reject) => Object.assign(parts, { resolve, reject })) });
}

/** What a call gives or throws, sync or async. */
const outcomeOf = async (call) => {
  try {
    return await call();
  } catch (error) {
    return error;
  }
};

const LAST = { value: 'last', done: true };
const end = (iterator) => outcomeOf(() => iterator.return('last'));

/** An endless source of ones, unless `methods` say otherwise. */
function sourceOf(key, methods = {}) {
  const iterator = { next: vi.fn(methods.next ?? (() => item(1))), return: vi.fn(methods.return ?? (() => DONE)) };
  const open = vi.fn(() => iterator);
  return { source: { [key]: open }, open, next: iterator.next, close: iterator.return };
}

describe.each([
  ['sync', Symbol.iterator, function* () {}],
  ['async', Symbol.asyncIterator, async function* () {}],
])('%s', (_, key, generate) => {
  const start = (source, map = (value) => value) => mapNotNull(source, map)[key]();

  describe('return', () => {
    test.each([0, 1, 2])('closes the source at once, and only once, after %i reads', async (reads) => {
      const { source, open, next, close } = sourceOf(key);
      const iterator = start(source);
      for (let count = 0; count < reads; count++) await iterator.next();
      const ending = end(iterator);
      expect(close).toHaveBeenCalledOnce();
      expect([await ending, await end(iterator), await iterator.next()]).toStrictEqual([LAST, LAST, DONE]);
      expect([open, next, close].map((method) => method.mock.calls.length)).toStrictEqual([1, reads, 1]);
    });

    test('closes through a chain of views', async () => {
      const { source, close } = sourceOf(key);
      await end(whereNotNull(mapNotNull(whereNotNull(source), unreachable))[key]());
      expect(close).toHaveBeenCalledOnce();
    });

    test.each([0, 1])('takes a source with no return, after %i reads', async (reads) => {
      const iterator = start({ [key]: () => ({ next: () => item(1) }) });
      if (reads > 0) await iterator.next();
      expect([await end(iterator), await iterator.next()]).toStrictEqual([LAST, DONE]);
    });
  });

  test.each([
    ['has ended', () => DONE],
    ['has thrown', throwing(FAULT)],
  ])('a read does not close a source that %s', async (_, next) => {
    const { source, close } = sourceOf(key, { next });
    expect(await outcomeOf(() => start(source).next())).toStrictEqual(await outcomeOf(next));
    expect(close).not.toHaveBeenCalled();
  });

  test.each([0, 1])('an error from closing reaches return, after %i reads', async (reads) => {
    const { source, open, close } = sourceOf(key, { return: throwing(CLOSING_FAULT) });
    const iterator = start(source);
    if (reads > 0) await iterator.next();
    expect(await end(iterator)).toBe(CLOSING_FAULT);
    expect([await iterator.next(), await end(iterator)]).toStrictEqual([DONE, LAST]);
    expect([open, close].map((method) => method.mock.calls.length)).toStrictEqual([1, 1]);
  });

  test.each([0, 1])('throw closes the source once and gives its error back, after %i reads', async (reads) => {
    for (const methods of [{}, { return: throwing(CLOSING_FAULT) }]) {
      const { source, close } = sourceOf(key, methods);
      const iterator = start(source);
      if (reads > 0) await iterator.next();
      const ending = outcomeOf(() => iterator.throw(FAULT));
      expect(close).toHaveBeenCalledOnce();
      expect([await ending, await iterator.next(), await end(iterator)]).toStrictEqual([FAULT, DONE, LAST]);
      expect(close).toHaveBeenCalledOnce();
    }
  });

  test.each([
    ['has ended', () => DONE],
    ['has thrown', throwing(FAULT)],
    ['gave no iterator result', () => undefined],
  ])('return and throw do not close a source that %s', async (_, next) => {
    const { source, open, close } = sourceOf(key, { next });
    const iterator = start(source);
    await outcomeOf(() => iterator.next());
    expect([await end(iterator), await outcomeOf(() => iterator.throw(FAULT))]).toStrictEqual([LAST, FAULT]);
    expect([open, close].map((method) => method.mock.calls.length)).toStrictEqual([1, 0]);
  });

  test.each(['next', 'return'])('a source that %s failed to open is not opened again', async (method) => {
    const open = vi.fn(throwing(FAULT));
    const iterator = start({ [key]: open });
    expect(await outcomeOf(() => iterator[method]())).toBe(FAULT);
    expect([await end(iterator), await iterator.next()]).toStrictEqual([LAST, DONE]);
    expect(open).toHaveBeenCalledOnce();
  });

  test('a caller may wrap return, as GraphQL servers do', async () => {
    const { source, close } = sourceOf(key);
    const iterator = start(source);
    const inner = iterator.return;
    iterator.return = () => inner.call(iterator, 'last');
    expect(await iterator.return()).toStrictEqual(LAST);
    expect(close).toHaveBeenCalledOnce();
  });

  test('a mapper that throws closes the source once, and its error is the one thrown', async () => {
    const { source, close } = sourceOf(key, { return: throwing(CLOSING_FAULT) });
    const iterator = start(source, throwing(FAULT));
    expect(await outcomeOf(() => iterator.next())).toBe(FAULT);
    expect(close).toHaveBeenCalledOnce();
    expect([await iterator.return(), await iterator.next()]).toStrictEqual([DONE, DONE]);
    expect(close).toHaveBeenCalledOnce();
  });

  test('a source that gives no iterator result is an error', async () => {
    for (const step of [undefined, 5]) {
      const iterator = start(sourceOf(key, { next: () => step }).source);
      expect(await outcomeOf(() => iterator.next())).toBeInstanceOf(TypeError);
    }
  });

  test('each pass opens the source at its first read, and closes only its own', async () => {
    const { source, open } = sourceOf(key);
    const view = whereNotNull(source);
    const [first, second] = [view[key](), view[key]()];
    expect(open).not.toHaveBeenCalled();
    await first.return();
    expect(await second.next()).toStrictEqual(item(1));
    expect(open).toHaveBeenCalledTimes(2);
  });

  test('the iterator is a generator', () => {
    const iterator = start(sourceOf(key).source);
    expect(iterator[key]()).toBe(iterator);
    expect(Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(generate.prototype), iterator)).toBe(true);
    expect(Object.keys(iterator)).toStrictEqual([]);
  });
});

describe('return while reads are pending', () => {
  const start = (source, map = (value) => value) => mapNotNull(source, map)[Symbol.asyncIterator]();

  test('ends those that wait for the source', async () => {
    const { source, next, close } = sourceOf(Symbol.asyncIterator, { next: never });
    const iterator = start(whereNotNull(source));
    const reads = [iterator.next(), iterator.next()];
    await settle();
    const ending = end(iterator);
    expect(close).toHaveBeenCalledOnce();
    expect(await Promise.all([...reads, ending])).toStrictEqual([DONE, DONE, LAST]);
    expect([next, close].map((method) => method.mock.calls.length)).toStrictEqual([1, 1]);
  });

  test.each(['resolve', 'reject'])('ignores a read of the source that goes on to %s', async (outcome) => {
    const step = deferred();
    const map = vi.fn();
    const iterator = start(sourceOf(Symbol.asyncIterator, { next: () => step.promise }).source, map);
    const read = iterator.next();
    await end(iterator);
    step[outcome](item(1));
    await settle();
    expect([await read, map.mock.calls]).toStrictEqual([DONE, []]);
  });

  test('ends them at once, but answers only when the source has closed, as do later calls', async () => {
    const closing = deferred();
    const iterator = start(sourceOf(Symbol.asyncIterator, { next: never, return: () => closing.promise }).source);
    const settled = [];
    const calls = [iterator.next(), end(iterator), end(iterator), iterator.next()];
    for (const [index, call] of calls.entries()) call.then(() => settled.push(index));
    await settle();
    expect(settled).toStrictEqual([0]);
    closing.resolve(DONE);
    expect(await Promise.all(calls)).toStrictEqual([DONE, LAST, LAST, DONE]);
  });

  test.each(['resolve', 'reject'])('waits for a mapper to %s, whose read gets that outcome', async (outcome) => {
    const { source, next, close } = sourceOf(Symbol.asyncIterator);
    const work = deferred();
    const iterator = start(source, () => work.promise);
    const reads = [outcomeOf(() => iterator.next()), iterator.next()];
    await settle();
    const ending = end(iterator);
    await settle();
    expect(close).not.toHaveBeenCalled();
    work[outcome](2);
    expect(await Promise.all([...reads, ending])).toStrictEqual([outcome === 'resolve' ? item(2) : 2, DONE, LAST]);
    expect([next, close].map((method) => method.mock.calls.length)).toStrictEqual([1, 1]);
  });

  test('waits for a mapper that calls it', async () => {
    const { source, close } = sourceOf(Symbol.asyncIterator);
    let ending;
    const iterator = start(source, async () => {
      ending = end(iterator);
      await settle();
      return close.mock.calls.length;
    });
    expect([await iterator.next(), await ending]).toStrictEqual([item(0), LAST]);
    expect(close).toHaveBeenCalledOnce();
  });

  test('waits for a mapper further up a chain of views', async () => {
    const { source, close } = sourceOf(Symbol.asyncIterator);
    const work = deferred();
    const iterator = start(mapNotNull(source, () => work.promise));
    const read = iterator.next();
    await settle();
    const ending = end(iterator);
    await settle();
    expect([await read, close.mock.calls.length]).toStrictEqual([DONE, 0]);
    work.resolve(2);
    expect([await ending, close.mock.calls.length]).toStrictEqual([LAST, 1]);
  });
});

test('reads that overlap keep their order and indexes, though a later mapper is quicker', async () => {
  const iterator = mapNotNull(streamOf(['a', null, 'b', 'c']), async (letter, index) => {
    for (let turn = index; turn < 4; turn++) await settle();
    return letter && letter + index;
  })[Symbol.asyncIterator]();
  const reads = Array.from({ length: 5 }, () => iterator.next());
  expect(await Promise.all(reads)).toStrictEqual([item('a0'), item('b2'), item('c3'), DONE, DONE]);
});

test.each([
  ['the source', { next: () => Promise.reject(FAULT) }, unreachable, 0],
  ['the mapper', {}, () => Promise.reject(FAULT), 1],
])('a rejection from %s goes to one read, and ends those behind it', async (_, methods, map, closings) => {
  const { source, close } = sourceOf(Symbol.asyncIterator, methods);
  const iterator = mapNotNull(source, map)[Symbol.asyncIterator]();
  const reads = [iterator.next().catch((error) => error), iterator.next(), iterator.next()];
  expect(await Promise.all(reads)).toStrictEqual([FAULT, DONE, DONE]);
  expect(close).toHaveBeenCalledTimes(closings);
});

test('return awaits its value', async () => {
  const iterator = whereNotNull(streamOf([]))[Symbol.asyncIterator]();
  expect(await iterator.return(Promise.resolve(1))).toStrictEqual({ value: 1, done: true });
});

test('a promise among the items reaches the mapper as it is, and only an async pass awaits the result', async () => {
  const promises = [Promise.resolve(null), Promise.resolve(1)];
  const source = { [Symbol.iterator]: () => promises.values(), [Symbol.asyncIterator]: () => promises.values() };
  expect([...whereNotNull(source)]).toStrictEqual(promises);
  expect(await collect(whereNotNull(source))).toStrictEqual([1]);
  expect(await collect(mapNotNull(source, (value) => promises.indexOf(value)))).toStrictEqual([0, 1]);
});

test('a sync source whose async member holds nothing can still be read with for await', async () => {
  const source = Object.assign(new Set([null, 1]), { [Symbol.asyncIterator]: null });
  expect(await collect(whereNotNull(source))).toStrictEqual([1]);
});

test('at whatever moment return comes, the source is closed once and is read no more', async () => {
  for (let ticks = 0; ticks < 40; ticks++) {
    const { source, next, close } = sourceOf(Symbol.asyncIterator);
    const map = async (_, index) => (index % 2 ? null : index);
    const iterator = mapNotNull(source, map)[Symbol.asyncIterator]();
    const reads = Array.from({ length: 4 }, () => iterator.next());
    for (let tick = 0; tick < ticks; tick++) await undefined;

    const counts = () => [next, close].map((method) => method.mock.calls.length);
    const [read] = counts();
    await iterator.return();
    expect(counts()).toStrictEqual([read, 1]);
    const steps = await Promise.all(reads);
    const given = steps.filter((step) => !step.done).length;
    expect(steps).toStrictEqual(steps.map((_, index) => (index < given ? item(index * 2) : DONE)));
  }
});
