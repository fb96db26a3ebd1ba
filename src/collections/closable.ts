type Read = IteratorResult<unknown>;

const DONE: Read = { value: undefined, done: true };

/** One pass over an async source, which is read one item at a time and may be closed at any moment. */
export interface Closable extends AsyncIterableIterator<unknown> {
  /** Closes the source, once. A pending read ends as done. */
  return(): Promise<Read>;
}

/** Wraps a source, which it opens at the first call of `next` or `return`. */
export function closable(items: AsyncIterable<unknown>): Closable {
  let iterator: AsyncIterator<unknown> | undefined;
  let isClosed = false;
  let endRead: ((step: Read) => void) | undefined;
  const opened = (): AsyncIterator<unknown> => (iterator ??= items[Symbol.asyncIterator]());

  const source: Closable = {
    async next() {
      if (isClosed) return DONE;
      return Promise.race([opened().next(), new Promise<Read>((resolve) => (endRead = resolve))]);
    },
    async return() {
      if (!isClosed) {
        isClosed = true;
        endRead?.(DONE);
        await opened().return?.();
      }
      return DONE;
    },
    [Symbol.asyncIterator]: () => source,
  };
  return source;
}
