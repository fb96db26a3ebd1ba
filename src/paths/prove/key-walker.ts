import type { Within } from '../../generic/type-tools.js';
import type { Outline } from './outline.js';
import type { WalkRest } from './walk.js';

/**
 * A barrier before the walker: it proves one exact key of `T`.
 *
 * `Inexact` is unused: give it a mapped type over `Key`. Without one, TypeScript 5.4 takes
 * proofs of two keys for unrelated types, and a second filter in a row does not narrow.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface KeyWalker<in out T, in out Inexact, in out Key> {
  key: T & Outline<Key>;
  [decided: number]: Within<WalkRest<T, Key>, T>;
}
