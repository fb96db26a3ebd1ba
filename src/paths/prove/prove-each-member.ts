import type { Nullish } from '../../core/nullish.js';
import type { GenericOr, Infers } from '../../generic/if-generic.js';
import type { SoleKey } from '../path.js';
import type { PathsWalker } from './paths-walker.js';
import type { ProvedKey } from './proved-key.js';

/** {@link Proved} for each member of the union `Whole`. */
export type ProveEachMember<T, Paths extends readonly unknown[], Whole> =
  SoleKey<Paths> extends infer Key extends PropertyKey
    ? ProvedKey<T, Key>
    : T extends Nullish
      ? never
      : PathsWalker<T, Paths, Whole>[GenericOr<Whole, 'paths'>] & Infers<T>;
