import type { KeyOfAny } from '../generic/type-tools.js';
import type { Misuse } from './misuse.js';
import type { Suggestions } from './near-keys.js';
import type { IsHidden } from './private-keys.js';

/**
 * Added to the constraint on a `Key` of `T`, it admits nothing more, and makes the error say why `Key` is refused. The
 * condition keeps this alias from being printed in its place.
 */
export type KeyHint<T, Key> = [Key] extends [unknown]
  ? string & Misuse<Cause<T, Key, 'misspelt, private or protected, or a generic type hides it'>>
  : never;

// `Causes` is a printed hint, for a generic body or `this`.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type Cause<T, Key, Causes> =
  Key extends KeyOfAny<T>
    ? never
    : true extends IsHidden<T, Key>
      ? `${Key & (string | number)} is private or protected`
      : { didYouMean: Suggestions<KeyOfAny<T>, Key> };
