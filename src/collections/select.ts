import { closable } from './closable.js';
import { isAsync, isSync, type Source } from './source.js';

/** What to make of an item and its index. An absent result drops the item. */
export type Picker = (item: unknown, index: number) => unknown;

/** A lazy view of a source that maps each item, and drops the absent results. An absent source gives an empty array. */
export function select(source: Source, pick: Picker): unknown {
  if (source == null) return [];

  // A source may be both sync and async, with a type that names only one.
  const view: Partial<Iterable<unknown> & AsyncIterable<unknown>> = {};
  if (isSync(source)) view[Symbol.iterator] = () => selectSync(source, pick);
  if (isAsync(source)) view[Symbol.asyncIterator] = () => selectAsync(source, pick);
  return view;
}

function selectSync(items: Iterable<unknown>, pick: Picker): Iterator<unknown> {
  let isOpened = false;
  function* read(): Generator<unknown> {
    isOpened = true;
    let index = 0;
    for (const item of items) {
      const result = pick(item, index++);
      if (result != null) yield result;
    }
  }
  // The loop closes the source, but only once it has started.
  return withReturn(read(), (value) => {
    if (!isOpened) items[Symbol.iterator]().return?.();
    isOpened = true;
    return value;
  });
}

function selectAsync(items: AsyncIterable<unknown>, pick: Picker): AsyncIterator<unknown> {
  const source = closable(items);
  async function* read(): AsyncGenerator<unknown> {
    let index = 0;
    for await (const item of source) {
      // `yield` would await a promise anyway, after the check.
      const result = await pick(item, index++);
      if (result != null) yield result;
    }
  }
  // A generator runs its `return` only after the reads that are pending, and then awaits the value.
  return withReturn(read(), (value) => source.return().then(() => value));
}

/** Makes a generator's `return` pass its value through `prepare` first. */
function withReturn<Pass extends { return(value: unknown): unknown }>(
  pass: Pass,
  prepare: (value: unknown) => unknown,
): Pass {
  const finish = pass.return.bind(pass);
  return Object.defineProperty(pass, 'return', { value: (value: unknown) => finish(prepare(value)), writable: true });
}
