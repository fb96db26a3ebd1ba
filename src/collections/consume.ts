import { isSync } from './source.js';

/**
 * `Result` for a sync source, and a promise of it for an async one. It shows in generic code.
 *
 * @example
 * ```ts
 * import type { Consumed } from 'nullwise';
 *
 * type Later = Consumed<AsyncIterable<string>, number>; // type: Promise<number>
 * ```
 * @group Helper types
 */
export type Consumed<From, Result> = From extends Iterable<unknown> ? Result : Promise<Awaited<Result>>;

/** Hands items to `take` until it answers `true`, closes the source, and gives what `finish` does. */
export function consume(
  source: Iterable<unknown> | AsyncIterable<unknown>,
  take: (item: unknown) => boolean | void,
  finish: () => unknown,
): unknown {
  if (isSync(source)) {
    for (const item of source) if (take(item)) break;
    return finish();
  }
  return (async () => {
    for await (const item of source) if (take(item)) break;
    return finish();
  })();
}
