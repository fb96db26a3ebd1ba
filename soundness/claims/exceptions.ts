// The lies that no type of ours can prevent, since the compiler tells them for the hand-written form too.
import type { Lie } from './oracle.js';

export interface Exception {
  covers(lie: Lie): boolean;
  reason: string;
  /** Words of the line in `docs/limits.md` that tells users. */
  limit: string;
}

export const EXCEPTIONS: Exception[] = [
  {
    covers: ({ to }) => to.startsWith('N.AllOptionalDeep<'),
    reason: 'The compiler checks a member against any hand-written deep partial as loosely.',
    limit: 'passes for an `AllOptionalDeep<T>`',
  },
  {
    covers: ({ from, wrongFor }) => from === 'withDefaults of a Partial' && wrongFor.join() === 'union',
    reason: 'The compiler takes a spread of the two for a `T` as well, and generic code relies on that.',
    limit: '`withDefaults` of a `Partial<T>` and a `T` gives a `T`',
  },
];

/** Whether a lie is a known limit. A hang never is. */
export function isExcepted(lie: Lie): boolean {
  return lie.wrongFor.length > 0 && EXCEPTIONS.some((exception) => exception.covers(lie));
}
