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

// For a generic `T`, as for `this`, an error prints this type and not what it stands for, so it carries the causes.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
type Cause<T, Key, Causes> =
  Key extends KeyOfAny<T>
    ? never
    : true extends IsHidden<T, Key>
      ? `${Key & (string | number)} is private or protected`
      : { didYouMean: Suggestions<KeyOfAny<T>, Key> };
