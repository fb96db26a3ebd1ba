import { isObject } from '../objects/members.js';

type Read = IteratorResult<unknown>;

const DONE: Read = { value: undefined, done: true };

/** One pass over an async source, which is read one item at a time and may be closed at any moment. */
export interface Closable extends AsyncIterableIterator<unknown> {
  /** Says that the item last read is no longer in use. Until then, the source stays open. */
  release(): void;
  /** Closes the source, unless it has ended, failed or been closed. A pending read ends at once, as done. */
  return(): Promise<Read>;
}

/** Wraps a source, which it opens at the first call of `next` or `return`. */
export function closable(items: AsyncIterable<unknown>): Closable {
  let iterator: AsyncIterator<unknown> | undefined;
  let isOver = false;
  let isItemInUse = false;
  let endRead: ((step: Read) => void) | undefined;
  let failRead: ((error: unknown) => void) | undefined;
  let onRelease: (() => void) | undefined;
  const opened = (): AsyncIterator<unknown> => (iterator ??= items[Symbol.asyncIterator]());

  // `Promise.race` could end a read early too, but makes each item take twice as long.
  function read(resolve: (step: Read) => void, reject: (error: unknown) => void): void {
    endRead = resolve;
    failRead = reject;
    try {
      Promise.resolve(opened().next()).then(onStep, onError);
    } catch (error) {
      onError(error);
    }
  }

  function onStep(step: Read): void {
    if (holdsItem(step)) isItemInUse = true;
    else isOver = true;
    endRead?.(step);
  }

  function onError(error: unknown): void {
    isOver = true;
    failRead?.(error);
  }

  const source: Closable = {
    next: () => (isOver ? Promise.resolve(DONE) : new Promise(read)),
    release() {
      isItemInUse = false;
      onRelease?.();
    },
    async return() {
      if (isOver) return DONE;
      isOver = true;
      endRead?.(DONE);
      if (isItemInUse) await new Promise<void>((resolve) => (onRelease = resolve));
      await opened().return?.();
      return DONE;
    },
    [Symbol.asyncIterator]: () => source,
  };
  return source;
}

/** A faulty source may give a step that is no object. The loop that reads it then throws. */
function holdsItem(step: Read): boolean {
  return isObject(step) && !step.done;
}
