/** Whether an object is React's: its elements, contexts and wrapped components all keep a symbol in `$$typeof`. */
export function isReactElement(value: object): boolean {
  // A proxy may throw on reading a key that it lacks, or make up a value for it.
  return '$$typeof' in value && typeof value.$$typeof === 'symbol';
}
