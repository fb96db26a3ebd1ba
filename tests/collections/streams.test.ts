// How a lazy result ends, on the streams that programs use.
import { EventEmitter, on, once } from 'node:events';
import { PassThrough, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as settle } from 'node:timers/promises';
import { mapNotNull, whereNotNull } from 'nullwise';
import { describe, expect, test, vi } from 'vitest';
import { collect, unreachable, watched } from '../fixtures.js';

const DONE = { value: undefined, done: true };

const start = (source) => whereNotNull(source)[Symbol.asyncIterator]();

test.each([0, 1, 2])('the listeners of events.on are removed with %i reads pending', async (count) => {
  const emitter = new EventEmitter();
  const events = start(mapNotNull(on(emitter, 'change'), ([value]) => value));
  const reads = Array.from({ length: count }, () => events.next());
  emitter.emit('change', null);
  await settle();
  const ending = events.return();
  expect(emitter.eventNames()).toStrictEqual([]);
  expect(await Promise.all([...reads, ending])).toStrictEqual(Array(count + 1).fill(DONE));
});

test.each([0, 1])('a web stream is cancelled and unlocked after %i reads', async (reads) => {
  const cancel = vi.fn();
  const stream = new ReadableStream({ pull: (controller) => controller.enqueue(1), cancel });
  const chunks = start(stream);
  if (reads > 0) await chunks.next();
  await chunks.return();
  expect([cancel.mock.calls.length, stream.locked]).toStrictEqual([1, false]);
});

test('a Node stream is destroyed by return, and by a mapper that throws', async () => {
  const [ended, failed] = [Readable.from([1, 2]), Readable.from([1, 2])];
  const chunks = start(ended);
  await chunks.next();
  await chunks.return();
  await expect(collect(mapNotNull(failed, unreachable))).rejects.toThrow('should not be called');
  expect([ended.destroyed, failed.destroyed]).toStrictEqual([true, true]);
});

/** Sources that give two rows, and then wait for more. */
const OPEN_ENDED = {
  'events.on'() {
    const emitter = new EventEmitter();
    const source = on(emitter, 'row');
    for (const row of [1, 2]) emitter.emit('row', row);
    return { source, wake() {}, isClosed: () => emitter.listenerCount('row') === 0 };
  },
  'a web stream'() {
    const cancel = vi.fn();
    let controller;
    const source = new ReadableStream({ start: (given) => (controller = given), cancel });
    for (const row of [1, 2]) controller.enqueue(row);
    const isClosed = () => cancel.mock.calls.length === 1 && !source.locked;
    return { source, wake: () => isClosed() || controller.enqueue(3), isClosed };
  },
  'a Node stream'() {
    const source = new Readable({ objectMode: true, read() {} });
    for (const row of [1, 2]) source.push(row);
    return { source, wake: () => source.push(3), isClosed: () => source.destroyed };
  },
};

describe.each(Object.entries(OPEN_ENDED))('%s', (_, make) => {
  test('is closed by a break out of Readable.from', async () => {
    const { source, wake, isClosed } = make();
    const stream = Readable.from(whereNotNull(source));
    const closed = new Promise((resolve) => stream.on('close', resolve));
    for await (const row of stream) if (row) break;
    await settle();
    wake();
    await closed;
    expect(isClosed()).toBe(true);
  });

  test('is closed when a pipeline is aborted', async () => {
    const { source, wake, isClosed } = make();
    const aborter = new AbortController();
    const rows = [];
    const sink = new Writable({ objectMode: true, write: (row, _, done) => (rows.push(row), done()) });
    const stream = Readable.from(whereNotNull(source));
    const closed = new Promise((resolve) => stream.on('close', resolve));
    const outcome = pipeline(stream, sink, { signal: aborter.signal }).catch((error) => error.name);
    await vi.waitUntil(() => rows.length === 2, { timeout: 60_000 });
    aborter.abort();
    await settle();
    wake();
    await closed;
    expect([await outcome, rows.length, isClosed()]).toStrictEqual(['AbortError', 2, true]);
  });

  test('stays open until the mapper of an aborted pipeline has finished', async () => {
    const { source, isClosed } = make();
    const aborter = new AbortController();
    let wasClosed;
    const rows = mapNotNull(source, async (row) => {
      aborter.abort();
      await settle();
      wasClosed = isClosed();
      return row;
    });
    const sink = new PassThrough({ objectMode: true });
    await expect(pipeline(rows, sink, { signal: aborter.signal })).rejects.toThrow(/abort/);
    await vi.waitUntil(isClosed, { timeout: 60_000 });
    expect(wasClosed).toBe(false);
  });
});

test('a Readable that is destroyed before its first read closes the source, sync or async', async () => {
  const emitter = new EventEmitter();
  const close = vi.fn(() => DONE);
  for (const source of [on(emitter, 'row'), { [Symbol.iterator]: () => ({ next: unreachable, return: close }) }]) {
    const stream = Readable.from(whereNotNull(source));
    const [error] = await once(stream.destroy(new RangeError('stop')), 'error');
    expect(error.message).toBe('stop');
  }
  expect([emitter.eventNames(), close.mock.calls.length]).toStrictEqual([[], 1]);
});

test('an async generator is finished before its first read, without being run', async () => {
  const { state, source } = watched(() => 1, true);
  await start(source).return();
  expect([await source.next(), state.read]).toStrictEqual([DONE, 0]);
});

/** Sources whose own `return` waits behind a pending read. Each is idle until it is woken. */
const QUEUEING = {
  'a web stream'() {
    let controller;
    const cancel = vi.fn();
    const source = new ReadableStream({ start: (given) => (controller = given), cancel });
    return { source, wake: () => controller.enqueue(1), isClosed: () => cancel.mock.calls.length === 1 };
  },
  'a Node stream'() {
    const source = new PassThrough();
    return { source, wake: () => source.write('a'), isClosed: () => source.destroyed };
  },
  'an async generator'() {
    let wake;
    const woken = new Promise((resolve) => (wake = resolve));
    const { state, source } = watched(() => woken, true);
    return { source, wake, isClosed: () => state.closed };
  },
};

test.each(Object.entries(QUEUEING))('a pending read of %s ends at once, and it closes when it can', async (_, make) => {
  const { source, wake, isClosed } = make();
  const chunks = start(source);
  const read = chunks.next();
  await settle();
  const ending = chunks.return();
  expect(await read).toStrictEqual(DONE);
  wake();
  expect([await ending, isClosed()]).toStrictEqual([DONE, true]);
});
