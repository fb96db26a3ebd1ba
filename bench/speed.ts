// Run time and peak memory, as a ratio to the best other contender in the same run.
import { execFileSync } from 'node:child_process';
import { WORK } from './contenders.js';

export interface Speed {
  work: string;
  limit: number | undefined;
  fastest: string;
  time: number;
  memory: number;
  /** The time that nullwise takes for ten times the rows, as a multiple. */
  growth: number;
}

interface Sample {
  ms: number;
  peakKb: number;
  length: number;
}

const ROWS = 100_000;

const sample = (work: string, contender: string, rows: number): Sample =>
  JSON.parse(execFileSync(process.execPath, ['bench/time-one.js', work, contender, `${rows}`], { encoding: 'utf8' }));

/** Measures each kind of work. */
export function speeds(): Speed[] {
  return Object.entries(WORK).map(([work, settings]) => {
    const [ours, ...others] = Object.keys(settings.contenders).map((name) => ({ name, ...sample(work, name, ROWS) }));
    if (others.some(({ length }) => length !== ours.length)) throw new Error(`The contenders disagree on ${work}`);
    const [fastest] = others.sort((a, b) => a.ms - b.ms);
    return {
      work,
      limit: 'limit' in settings ? settings.limit : undefined,
      fastest: fastest.name,
      time: ours.ms / fastest.ms,
      memory: ours.peakKb / Math.min(...others.map(({ peakKb }) => peakKb)),
      growth: sample(work, 'nullwise', ROWS * 10).ms / ours.ms,
    };
  });
}
