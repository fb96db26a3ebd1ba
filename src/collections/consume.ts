import type { Nullish } from '../core/nullish.js';
import { isSync, type Source, type UnlessAny } from './source.js';

/**
 * `Result` for a sync source, and a promise of it for an async one. It shows in generic code.
 *
 * @example
 * ```ts
 * import type { Consumed } from 'nullwise';
 *
 * type Later = Consumed<AsyncIterable<string>, number>; // type: Promise<number>
 * ```
 * @typeParam From - The type of the source.
 * @typeParam Result - What reading it gives.
 * @group Helper types
 */
export type Consumed<From, Result> = From extends Iterable<unknown> | Nullish | void
  ? Result
  : UnlessAny<From, Promise<Awaited<Result>>>;

/** What reads a source to one result. */
export interface Reader {
  /** Takes the next item, and answers `'stop'` if it needs no more. */
  take(item: unknown): 'stop' | void;
  result(): unknown;
}

/** Hands items to a reader, closes the source, and gives the result: for an async source, a promise of it. */
export function consume(source: Source, reader: Reader): unknown {
  const items = source ?? [];
  return isSync(items) ? consumeSync(items, reader) : consumeAsync(items, reader);
}

function consumeSync(items: Iterable<unknown>, reader: Reader): unknown {
  for (const item of items) if (reader.take(item) === 'stop') break;
  return reader.result();
}

async function consumeAsync(items: AsyncIterable<unknown>, reader: Reader): Promise<unknown> {
  for await (const item of items) if (reader.take(item) === 'stop') break;
  return reader.result();
}
