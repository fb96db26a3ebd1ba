/**
 * Operations on plain nullable values, with no box to unwrap.
 *
 * @module nullwise/maybe
 */
export { all } from './all.js';
export { bind } from './bind.js';
export { filter } from './filter.js';
export { map } from './map.js';
export { match, type Cases } from './match.js';
export { maybeAsync, type MaybeAsync } from './maybe-async.js';
export { maybe, type Maybe } from './maybe.js';
export { orElse } from './or-else.js';
export type { Let } from './scope.js';
export { single } from './single.js';
export { tap } from './tap.js';
export { toArray } from './to-array.js';
