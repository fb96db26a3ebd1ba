import { withEndings, type Picker } from './pass.js';

/** One pass over a sync source. It is a generator, but ending it closes the source even before the first read. */
export function selectSync(items: Iterable<unknown>, pick: Picker): Iterator<unknown> {
  let isOpened = false;
  function* read(): Generator<unknown> {
    isOpened = true;
    let index = 0;
    for (const item of items) {
      const result = pick(item, index++);
      if (result != null) yield result;
    }
  }
  const pass = read();
  const finish = pass.return.bind(pass);

  function end(value: unknown): IteratorResult<unknown> {
    // The loop closes the source, but only once it has started.
    const last = finish(value);
    if (!isOpened) {
      isOpened = true;
      items[Symbol.iterator]().return?.();
    }
    return last;
  }

  return withEndings(pass, {
    return: end,
    throw(error) {
      try {
        end(undefined);
      } catch {
        // As in a loop, the error that ends the pass goes before one from closing.
      }
      throw error;
    },
  });
}
