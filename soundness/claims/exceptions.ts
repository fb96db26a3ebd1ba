// The lies that stay, each with the reason why it cannot be taken back.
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
  {
    covers: ({ from, to, wrongFor }) =>
      from.startsWith('Omit<') && to.startsWith('N.OptionalProps<') && wrongFor.join() === 'union',
    reason: 'The hand-written `Omit & Partial` takes it, and `Omit` itself is what loses the keys of a union.',
    limit: "An `Omit<T, 'id'>` passes for an `OptionalProps<T, 'id'>`",
  },
  {
    covers: ({ from, to, wrongFor }) => /^N\.\w+Keys</.test(from) && to === 'keyof T' && wrongFor.join() === 'union',
    reason: 'Without this claim, `Pick<T, RequiredKeys<T>>` would not compile.',
    limit: 'passes for a `keyof T`',
  },
  {
    covers: ({ from, to, wrongFor }) =>
      /^N\.(Exactly|AtMost)OneNotNull</.test(from) && to === 'N.AllNullable<T>' && wrongFor.join() === 'narrower',
    reason: 'The compiler checks the members and not the `?`. Refusing this would also refuse `AllOptional<T, null>`.',
    limit: 'passes for an `AllNullable<T>`',
  },
];

/** Whether a lie is a known limit. A hang never is. */
export function isExcepted(lie: Lie): boolean {
  return lie.wrongFor.length > 0 && EXCEPTIONS.some((exception) => exception.covers(lie));
}
