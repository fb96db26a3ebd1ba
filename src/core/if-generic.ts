/**
 * `Else`. But while generic code leaves `Gate` open, the compiler takes it for `Then`, both to read and to write.
 *
 * It tells the compiler what holds for every `Gate` but cannot be worked out, such as that a `T` is a widened `T`:
 * `Widened<T> | IfGeneric<T, T, never>`. Nothing checks that claim, so each use needs a test on concrete types.
 */
export type IfGeneric<Gate, Then, Else> =
  // An open conditional type is bounded by its branches, less one that is `any`. Once decided, `any` reads the index.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  { generic: Then; [decided: number]: Else }[[Gate, 0] extends [unknown, 1] ? 'generic' : any];

/**
 * `Narrower`, which is a `Bound` for every `Gate`. While generic code leaves `Gate` open, it can be read as a `Bound`,
 * and a mere `Bound` cannot be written to it. The claim needs a test, as that of {@link IfGeneric} does.
 */
export type Bounded<Gate, Bound, Narrower> =
  // A read gives either member, and a write must fit both.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  { read: Bound; write: never; [decided: number]: Narrower }[[Gate, 0] extends [unknown, 1] ? 'read' | 'write' : any];

/** The index of {@link IfGeneric}'s table, for a type that writes the table out so that only one side is worked out. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type GenericOr<Gate> = [Gate, 0] extends [unknown, 1] ? 'generic' : any;

/**
 * For a generic `T`: `'other'` if a member of its constraint is one of `Others`, and `'object'` if one is not, or if it
 * has no constraint. A plain conditional type would also give `'other'` for `object`, which only might be one.
 */
export type ByConstraint<T, Others> = T extends unknown
  ? IfGeneric<T, 'object', T extends Others ? 'other' : 'object'>
  : never;

/**
 * For the generic side of {@link IfGeneric} alone, in an intersection: a value can also be read as a `View`, but need
 * not be one to be written. It lets generic code write as loosely as to a hand-written type, and still narrow a union.
 */
// A write must fit the branch that is sure to be taken. A read leaves out the branch that is `any`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type ReadableAs<Gate, View> = [Gate] extends [unknown] ? any : View;
