import { isSync } from './source.js';

/**
 * Maps each item, and drops the absent results. An array gives an array, and any other source a lazy view of itself.
 */
export function select(
  source: Iterable<unknown> | AsyncIterable<unknown>,
  pick: (item: unknown, index: number) => unknown,
): unknown {
  if (Array.isArray(source)) {
    // An indexed loop into an array of the full length is much faster than `filter` or `push`.
    const { length } = source;
    const picked = new Array<unknown>(length);
    let count = 0;
    for (let index = 0; index < length; index++) {
      const result = pick(source[index], index);
      // Always writing, and counting only what is present, leaves the processor no branch to mispredict.
      picked[count] = result;
      count += +(result != null);
    }
    picked.length = count;
    return picked;
  }
  return {
    ...(isSync(source) && {
      *[Symbol.iterator](): Iterator<unknown> {
        let index = 0;
        for (const item of source) {
          const result = pick(item, index++);
          if (result != null) yield result;
        }
      },
    }),
    // A source may be both kinds, with a type that names only one.
    ...(Symbol.asyncIterator in Object(source) && {
      async *[Symbol.asyncIterator](): AsyncIterator<unknown> {
        let index = 0;
        for await (const item of source) {
          // `yield` would await a promise anyway, after the check.
          const result = await pick(item, index++);
          if (result != null) yield result;
        }
      },
    }),
  };
}
