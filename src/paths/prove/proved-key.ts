import type { Nullish } from '../../core/nullish.js';
import type { GenericOr } from '../../generic/if-generic.js';
import type { KeyWalker } from './key-walker.js';
import type { WithValue } from './patch.js';

/**
 * {@link Proved} for one exact key, which is the common case and takes a cheaper way. It shows in generic code.
 *
 * @example
 * ```ts
 * import type { ProvedKey } from 'nullwise';
 *
 * type Named = ProvedKey<{ name?: string } | null, 'name'>['name']; // type: string
 * ```
 * @typeParam T - The type of the value.
 * @typeParam Key - The key that was checked.
 * @group Helper types
 */
export type ProvedKey<T, Key> = T extends Nullish | readonly unknown[]
  ? KeyWalker<T, Record<Key & string, 0>, Key>[GenericOr<T, 'key'>]
  : Key extends keyof T
    ? WithValue<T, Key>
    : KeyWalker<T, Record<Key & string, 0>, Key>[GenericOr<T, 'key'>];
