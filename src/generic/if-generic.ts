/* eslint-disable @typescript-eslint/no-explicit-any */
// These types tell the compiler what holds for every type argument, although it cannot work that out. They rest on two
// of its habits. It takes a conditional type that is still open for the union of its branches, but leaves out a branch
// that is `any`. And a table that is indexed by `any` gives the type of its index signature.

/**
 * `Else`. But while generic code leaves `Gate` open, the compiler takes it for `Then`, both to read and to write.
 *
 * Without it a generic body could not, say, pass a `T` for a widened `T`: `Widened<T> | IfGeneric<T, T, never>`.
 * Nothing checks such a claim, so each use needs a test on concrete types.
 */
export type IfGeneric<Gate, Then, Else> = { generic: Then; [decided: number]: Else }[[Gate, 0] extends [unknown, 1]
  ? 'generic'
  : any];

/**
 * The index of the table in {@link IfGeneric}. A type writes that table out where a side is costly or recursive: the
 * compiler works out every argument of an alias, but only the row of a table that it needs. A costly table
 * names its `Row`, which keeps the compiler from comparing it with every other table.
 */
export type GenericOr<Gate, Row = 'generic'> = [Gate, 0] extends [unknown, 1] ? Row : any;

/**
 * `Narrower`, which is a `Bound` for every `Gate`. While generic code leaves `Gate` open, it can be read as a `Bound`,
 * and nothing can be written to it: a read gives either row, and a write must fit both.
 */
export type Bounded<Gate, Bound, Narrower> = { read: Bound; write: never; [decided: number]: Narrower }[[
  Gate,
  0,
] extends [unknown, 1]
  ? 'read' | 'write'
  : any];

/** For the generic side of {@link IfGeneric} alone: anything can be written to it, and it is read as a `View`. */
export type ReadableAs<Gate, View> = [Gate] extends [unknown] ? any : View;

/**
 * For that side too: it takes an `Input`, and is read as a `View`. The `unknown` hides `Input` from a read. The test is
 * spelt unlike that of {@link ReadableAs}, whose `any` would otherwise pass for every `Input`.
 */
export type WritableAs<Gate, Input, View> = ([Gate, 0] extends [unknown, 0] ? Input : unknown) & ReadableAs<Gate, View>;

/**
 * The index of a table for a generic `T`: `'object'`, unless a member of its constraint is one of `Others`. The outer
 * test keeps the compiler from counting `object` among those, only because it might be one.
 */
export type ByConstraint<T, Others> = T extends unknown
  ? IfGeneric<T, 'object', T extends Others ? any : 'object'>
  : never;

/** `unknown`. Intersected with a table, which inference does not enter, it lets `T` be inferred from an argument. */
export type Infers<T> = [T] extends [unknown] ? unknown : T;
