import { cached } from '../../core/cached.js';
import { refuse } from '../options.js';

/** The least and the greatest value of an integer `kind`. */
export const rangeOf: (kind: string) => { min: bigint; max: bigint } = cached((kind) => {
  const [, signedness, bits] =
    /^(u?int)(8|16|32|64)$/.exec(kind) ?? refuse('kind', kind, 'use int8 to int64, or uint8 to uint64');
  const count = 2n ** BigInt(Number(bits));
  const min = signedness === 'uint' ? 0n : -count / 2n;
  return { min, max: min + count - 1n };
});
