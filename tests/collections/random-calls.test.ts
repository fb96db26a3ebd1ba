// The rules of closing, under random calls at random moments. Vitest fails the run for an unhandled rejection.
import fc from 'fast-check';
import { mapNotNull } from 'nullwise';
import { setImmediate as settle } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { SEEDED } from '../fixtures.js';

const DONE = { value: undefined, done: true };

/** How many turns of the promise queue something takes. */
const delay = fc.nat(12);
const plans = fc.record({
  items: fc.array(
    fc.record({ delay, work: fc.option(delay), result: fc.constantFrom('keep', 'keep', 'drop', 'fail') }),
    {
      maxLength: 4,
    },
  ),
  ending: fc.constantFrom('done', 'fail', 'silence'),
  closing: fc.record({ delay, fails: fc.boolean() }),
  calls: fc.array(fc.record({ delay, method: fc.constantFrom('next', 'next', 'next', 'return', 'throw') }), {
    maxLength: 8,
  }),
});

async function turns(count) {
  for (let turn = 0; turn < count; turn++) await undefined;
}

function fail(reason) {
  throw reason;
}

/** A source and a mapper that follow a plan, and log what happens to them. */
function actOut({ items, ending, closing }, isAsync) {
  const log = [];
  const after = (count, act) => (isAsync && count !== null ? turns(count).then(act) : act());
  let reads = 0;

  function next() {
    log.push('read');
    const index = reads++;
    if (index < items.length) return after(items[index].delay, () => ({ value: items[index], done: false }));
    if (isAsync && ending === 'silence') return new Promise(() => {});
    // It takes a turn for word of the end to reach the reader.
    after(1, () => log.push('ended'));
    return after(0, () => (ending === 'fail' ? fail('source fault') : DONE));
  }
  function close() {
    log.push('close');
    return after(closing.delay, () => (log.push('closed'), closing.fails ? fail('closing fault') : DONE));
  }
  function map({ work, result }, index) {
    log.push('map');
    return after(work, () => {
      log.push('mapped');
      return result === 'fail' ? fail('mapper fault') : result === 'keep' ? index : null;
    });
  }

  const key = isAsync ? Symbol.asyncIterator : Symbol.iterator;
  const source = { [key]: () => (log.push('open'), { next, return: close }) };
  return { log, source, map, pass: mapNotNull(source, map)[key]() };
}

/** What a call gives, or `{ error }`. */
async function outcomeOf(pass, method) {
  try {
    return await pass[method](method === 'next' ? undefined : method);
  } catch (error) {
    return { error };
  }
}

/** One opening, some items, and then the source's own end or one closing. Nothing overlaps, and nothing follows. */
const LAWFUL_LOG = /^open( read map mapped)*( read ended|( read)? close closed)$/;

test.each([false, true])('calls at any moment keep the rules of closing, with async %s', async (isAsync) => {
  await fc.assert(
    fc.asyncProperty(plans, async (plan) => {
      const { log, pass } = actOut(plan, isAsync);
      const calls = [...plan.calls, { delay: 0, method: 'return' }];
      const settled = [];
      for (const [index, { delay, method }] of calls.entries()) {
        await turns(delay);
        outcomeOf(pass, method).then((outcome) => settled.push({ index, method, outcome, log: [...log] }));
      }
      await settle();

      expect(settled.map(({ index }) => index)).toStrictEqual([...calls.keys()]);
      // A source that is closed during a read may still come to its end.
      const events = log.filter((event, index) => event !== 'ended' || !log.slice(0, index).includes('close'));
      expect(events.join(' ')).toMatch(LAWFUL_LOG);

      const [first, ...later] = settled.slice(calls.findIndex(({ method }) => method !== 'next'));
      expect(first.log.includes('closed')).toBe(log.includes('closed'));
      if (first.method === 'throw') expect(first.outcome).toStrictEqual({ error: 'throw' });
      for (const { method, outcome } of later) expect(outcome).toStrictEqual(await outcomeOf(finished(), method));

      const closingFaults = settled.filter(({ outcome }) => outcome.error === 'closing fault');
      const hasMapperFailed = settled.some(({ outcome }) => outcome.error === 'mapper fault');
      const mustTell = plan.closing.fails && log.includes('close') && first.method === 'return';
      // The mapper's error goes before one from the closing that it causes.
      if (closingFaults.length > 0 || !hasMapperFailed) expect(closingFaults).toStrictEqual(mustTell ? [first] : []);

      const given = settled.filter(({ outcome }) => outcome.done === false).map(({ outcome }) => outcome.value);
      const mapped = plan.items.slice(0, log.filter((event) => event === 'mapped').length);
      expect(given).toStrictEqual(mapped.flatMap(({ result }, index) => (result === 'keep' ? [index] : [])));
    }),
    { ...SEEDED, numRuns: 5000 },
  );
});

function finished() {
  const pass = (function* () {})();
  pass.next();
  return pass;
}

const BY_HAND = {
  *sync(source, map) {
    let index = 0;
    for (const item of source) {
      const result = map(item, index++);
      if (result !== null) yield result;
    }
  },
  async *async(source, map) {
    let index = 0;
    for await (const item of source) {
      const result = await map(item, index++);
      if (result !== null) yield result;
    }
  },
};

test.each(['sync', 'async'])('once it is read, calls in turn do just what they do to a %s generator', async (kind) => {
  await fc.assert(
    fc.asyncProperty(plans, async (plan) => {
      fc.pre(plan.ending !== 'silence');
      const [ours, theirs] = [actOut(plan, kind === 'async'), actOut(plan, kind === 'async')];
      const generator = BY_HAND[kind](theirs.source, theirs.map);
      for (const method of ['next', ...plan.calls.map((call) => call.method)]) {
        expect(await outcomeOf(ours.pass, method)).toStrictEqual(await outcomeOf(generator, method));
        expect(ours.log).toStrictEqual(theirs.log);
      }
    }),
    SEEDED,
  );
});
