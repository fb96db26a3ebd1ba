import { isSync, type Source } from './source.js';

type Picker = (item: unknown, index: number) => unknown;

/**
 * Maps each item, and drops the absent results. An array gives an array, and any other source a lazy view of itself.
 */
export function select(source: Source, pick: Picker): unknown {
  if (source == null) return [];
  if (Array.isArray(source)) return selectFromArray(source, pick);

  // A source may be both sync and async, with a type that names only one.
  const view: Partial<Iterable<unknown> & AsyncIterable<unknown>> = {};
  if (isSync(source)) view[Symbol.iterator] = () => selectSync(source, pick);
  if (Symbol.asyncIterator in Object(source)) view[Symbol.asyncIterator] = () => selectAsync(source, pick);
  return view;
}

function selectFromArray(items: readonly unknown[], pick: Picker): unknown[] {
  const { length } = items;
  const picked: unknown[] = [];
  for (let index = 0; index < length; index++) {
    const result = pick(items[index], index);
    if (result != null) picked.push(result);
  }
  return picked;
}

function* selectSync(items: Iterable<unknown>, pick: Picker): Iterator<unknown> {
  let index = 0;
  for (const item of items) {
    const result = pick(item, index++);
    if (result != null) yield result;
  }
}

async function* selectAsync(items: Iterable<unknown> | AsyncIterable<unknown>, pick: Picker): AsyncIterator<unknown> {
  let index = 0;
  for await (const item of items) {
    // `yield` would await a promise anyway, after the check.
    const result = await pick(item, index++);
    if (result != null) yield result;
  }
}
