// The sheets of the lock, and the part of them that one run tries.
import { createHash } from 'node:crypto';
import type { Cell, Sheet } from './sheet.js';
import { ANSWERS } from './sheets/answers.js';
import { CONTRACTS } from './sheets/contracts.js';
import { FUNCTIONS_HELD } from './sheets/functions.js';
import { NESTED } from './sheets/nestings.js';
import { PAIRS } from './sheets/pairs.js';
import { SEQUENCES } from './sheets/sequences.js';
import { SHAPES } from './sheets/shapes.js';

export const SHEETS: Sheet[] = [SHAPES, ANSWERS, FUNCTIONS_HELD, CONTRACTS, PAIRS, NESTED, SEQUENCES];

const SEED = 'nullwise';

/** The most cells of several rows that are compiled together. */
const BATCH_SIZE = 150;

/** The share of a sheet that is tried by default. The lot of a row depends on its subject alone. */
export function sampleOf({ rows, share = 1 }: Sheet): Cell[][] {
  const lotOf = (subject: string): number =>
    createHash('sha1')
      .update(SEED + subject)
      .digest()
      .readUInt32BE() /
    2 ** 32;
  return rows.filter(([{ subject }]) => lotOf(subject) < share);
}

/** Joins short rows, since starting a compiler costs more than one of them does. */
export function batchesOf(rows: Cell[][]): Cell[][] {
  const batches: Cell[][] = [];
  for (const row of rows) {
    const last = batches.at(-1);
    if (last !== undefined && last.length + row.length <= BATCH_SIZE) last.push(...row);
    else batches.push([...row]);
  }
  return batches;
}
