import { isObject } from '../objects/members.js';
import { closable } from './closable.js';
import { withEndings, type Picker } from './pass.js';

/**
 * One pass over an async source. It is a generator, but ending it closes the source even before the first read, and
 * does not wait for an item that may never come.
 */
export function selectAsync(items: AsyncIterable<unknown>, pick: Picker): AsyncIterator<unknown> {
  const source = closable(items);
  async function* read(): AsyncGenerator<unknown> {
    let index = 0;
    for await (const item of source) {
      let result: unknown;
      try {
        result = pick(item, index++);
        // Awaiting every result would cost each item a further turn.
        if (isThenable(result)) result = await result;
      } finally {
        source.release();
      }
      if (result != null) yield result;
    }
  }
  const pass = read();
  const finish = pass.return.bind(pass);

  /** A generator runs its `return` after the calls that are pending, and then settles as the promise that it got. */
  function endWith(outcome: Promise<unknown>): Promise<IteratorResult<unknown>> {
    // A rejection that comes before the generator awaits it would count as unhandled, and end the process.
    outcome.catch(() => {});
    return finish(outcome);
  }

  return withEndings(pass, {
    return: (value) => endWith(source.return().then(() => value)),
    // As in a loop, the error that ends the pass goes before one from closing.
    throw: (error) => endWith(source.return().finally(() => Promise.reject(error))),
  });
}

function isThenable(value: unknown): boolean {
  return isObject(value) && typeof (value as Partial<PromiseLike<unknown>>).then === 'function';
}
