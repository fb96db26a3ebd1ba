// How a lazy result ends, on the streams that programs use.
import { EventEmitter, on } from 'node:events';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate as settle } from 'node:timers/promises';
import { mapNotNull, whereNotNull } from 'nullwise';
import { expect, test, vi } from 'vitest';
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
