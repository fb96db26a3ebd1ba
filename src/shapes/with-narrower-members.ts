import type { HasNoIndex, IsMappable } from '../generic/type-tools.js';
import type { WithMembersOrFlat } from './with-members.js';

/**
 * `T` with the members of `Patch`, which are narrower than its own. A key is required if either requires it.
 *
 * It is one object where a mapped type can express `T`. Otherwise it is an intersection, which keeps private members
 * and call signatures.
 */
export type WithNarrowerMembers<T, Patch> = T extends readonly unknown[]
  ? Patch & T
  : [IsMappable<T>, T] extends [true, object]
    ? WithMembersOrFlat<T, Patch>
    : T & Patch;

/** The call and construct signature of `T`, which a mapped type drops. Of overloads, only the last can be inferred. */
export type WithSignatures<T, Mapped> = T extends Function
  ? T extends (...args: infer Args) => infer Result
    ? ((...args: Args) => Result) & Mapped
    : T extends new (...args: infer Args) => infer Instance
      ? (new (...args: Args) => Instance) & Mapped
      : Mapped
  : Mapped;

/**
 * The members of `T` at `Key`. `Pick` alone would lose the named keys that stand beside an index signature, and only
 * then is it worth a look at every key.
 */
export type Picked<T, Key> =
  HasNoIndex<T> extends true
    ? Pick<T, Key & keyof T>
    : { [K in keyof T as K extends Key ? K : never]: T[K] } & Pick<T, Key & keyof T>;
