/**
 * `Else`. But while generic code leaves `Gate` open, the compiler takes it for `Then`, both to read and to write.
 *
 * It tells the compiler what holds for every `Gate` but cannot be worked out, such as that a refined `T` is a `T`:
 * `Refined<T> & IfGeneric<T, T, unknown>`. Nothing checks that claim, so each use needs a test on concrete types.
 */
export type IfGeneric<Gate, Then, Else> =
  // An open conditional type is bounded by its branches, less one that is `any`. Once decided, `any` reads the index.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  { generic: Then; [decided: number]: Else }[[Gate, 0] extends [unknown, 1] ? 'generic' : any];
