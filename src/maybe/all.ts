import type { Checkable } from '../messages/misuse.js';
import type { Rereadable } from '../paths/check/rereadable.js';
import type { Proved } from '../paths/prove/proved.js';
import { elementsOf } from '../paths/run/elements-of.js';

/**
 * Gives a tuple, array or object back if nothing in it is null, and otherwise gives `undefined`.
 *
 * The values are narrowed together, and stay so inside a callback.
 *
 * @example
 * ```ts
 * import { all, map } from 'nullwise/maybe';
 *
 * const repeat = (text?: string, times?: number) =>
 *   map(all({ text, times }), (both) => both.text.repeat(both.times));
 * repeat('a', 2); //=> 'aa'
 * repeat('a'); //=> undefined
 *
 * const pairOf = (text?: string, times?: number) => all([text, times]);
 * const pair = pairOf('a', 2); // type: [string, number] | undefined
 * ```
 * @param values - The tuple, array or object whose values must all be present.
 * @group Operations
 */
export function all<Values extends (object | []) & Checkable>(
  values: Values & Rereadable<Values>,
): Proved<Values, ['*']> | undefined {
  for (const value of elementsOf(values)) if (value == null) return undefined;
  return values as Proved<Values, ['*']>;
}
