import { defineMember } from '../objects/members.js';

/** What to make of an item and its index. An absent result drops the item. */
export type Picker = (item: unknown, index: number) => unknown;

/** The two ways in which a caller ends a pass over a collection. */
interface Endings<Pass extends Generator | AsyncGenerator> {
  return(value: unknown): ReturnType<Pass['return']>;
  throw(error: unknown): ReturnType<Pass['throw']>;
}

/** Replaces a generator's `return` and `throw`. It stays a generator, with whatever helpers the engine gives those. */
export function withEndings<Pass extends Generator | AsyncGenerator>(pass: Pass, endings: Endings<Pass>): Pass {
  for (const [name, method] of Object.entries(endings)) defineMember(pass, name, method, false);
  return pass;
}
