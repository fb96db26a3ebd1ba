/** The most holes that one conversion fills. A hole takes no memory, but what stands for it in a copy does. */
export const MAX_HOLES = 10_000_000;

/** The most elements of an array whose keys are listed. */
const MAX_LISTED = 5_000_000;

/** The number of holes in an array. It stops counting once they are more than {@link MAX_HOLES}. */
export function countHoles(array: readonly unknown[]): number {
  let holes = 0;
  for (let index = 0; index < array.length && holes <= MAX_HOLES; index++) if (!(index in array)) holes++;
  return holes;
}

/**
 * Whether an array has too many elements for its named members to be found. The language lists those only after a
 * string for each index, which takes many times the memory of the array, and past some length fails.
 */
export function isTooLongToList(array: readonly unknown[]): boolean {
  if (array.length <= MAX_LISTED) return false;
  const holes = countHoles(array);
  return holes <= MAX_HOLES && array.length - holes > MAX_LISTED;
}

/** The own keys of an array beside its indexes and `length`: only the symbols, if it {@link isTooLongToList}. */
export function furtherKeysOf(array: readonly unknown[]): PropertyKey[] {
  if (isTooLongToList(array)) return Object.getOwnPropertySymbols(array);
  // The keys of an array are its indexes, then `length`, then any further members.
  const keys = Reflect.ownKeys(array);
  return keys.slice(keys.lastIndexOf('length') + 1);
}
