import type { IsMappable } from '../core/type-tools.js';

/**
 * `T` with the members of `Patch`, which are narrower than its own. A key is required if either requires it.
 *
 * It is one flat object where a mapped type can express `T`. Otherwise it is an intersection, which keeps private
 * members and call signatures.
 */
export type Refine<T, Patch> = T extends readonly unknown[]
  ? Patch & T
  : [IsMappable<T>, T] extends [true, object]
    ? Overlay<T & { [K in keyof Patch]: unknown }, T, Patch>
    : T & Patch;

// `Shape` gives the keys and their modifiers.
type Overlay<Shape, T, Patch> = Shape extends unknown
  ? { [K in keyof Shape]: K extends keyof Patch ? Patch[K] : T[K & keyof T] }
  : never;

/** The call and construct signature of `T`, which a mapped type drops. Of overloads, only the last can be inferred. */
export type WithSignatures<T, Mapped> = T extends (...args: infer Args) => infer Result
  ? ((...args: Args) => Result) & Mapped
  : T extends new (...args: infer Args) => infer Instance
    ? (new (...args: Args) => Instance) & Mapped
    : Mapped;

/** The members of `T` at `Key`. `Pick` alone would lose the named keys that stand beside an index signature. */
export type Picked<T, Key> = { [K in keyof T as K extends Key ? K : never]: T[K] } & Pick<T, Key & keyof T>;
