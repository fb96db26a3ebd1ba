import type { Picker } from './pass.js';
import { selectAsync } from './select-async.js';
import { selectSync } from './select-sync.js';
import { isAsync, isSync, type Source } from './source.js';

/** A lazy view of a source that maps each item, and drops the absent results. An absent source gives an empty array. */
export function select(source: Source, pick: Picker): unknown {
  if (source == null) return [];

  // A source may be both sync and async, with a type that names only one.
  const view: Partial<Iterable<unknown> & AsyncIterable<unknown>> = {};
  if (isSync(source)) view[Symbol.iterator] = () => selectSync(source, pick);
  if (isAsync(source)) view[Symbol.asyncIterator] = () => selectAsync(source, pick);
  return view;
}
