// Run time and peak memory, as a ratio to the best other contender in the same run.
import { execFileSync } from 'node:child_process';
import { WORK } from './contenders.js';

export interface Speed {
  work: string;
  limit: number;
  fastest: string;
  time: number;
  memory: number;
  /** The time for ten times the rows, as a multiple. */
  growth: [ours: number, other: number];
}

interface Sample {
  name: string;
  ms: number;
  peakKb: number;
  length: number;
}

const ROWS = 100_000;
const ROUNDS = 3;

const sample = (work: string, name: string, rows: number): Sample => ({
  name,
  ...JSON.parse(execFileSync(process.execPath, ['bench/time-one.js', work, name, `${rows}`], { encoding: 'utf8' })),
});

/** Measures each kind of work. The contenders take turns, so that a slow spell of the machine does not fall on one. */
export function speeds(): Speed[] {
  return Object.entries(WORK).map(([work, settings]) => {
    const names = Object.keys(settings.contenders);
    const samples = Array.from({ length: ROUNDS }, () => names.map((name) => sample(work, name, ROWS))).flat();
    if (new Set(samples.map(({ length }) => length)).size > 1) throw new Error(`The contenders disagree on ${work}`);
    samples.sort((a, b) => a.ms - b.ms);
    const [ours] = samples.filter(({ name }) => name === 'nullwise');
    const [other] = samples.filter(({ name }) => name !== 'nullwise');
    const growthOf = ({ name, ms }: Sample): number => sample(work, name, ROWS * 10).ms / ms;
    return {
      work,
      limit: settings.limit,
      fastest: other.name,
      time: ours.ms / other.ms,
      memory: ours.peakKb / other.peakKb,
      growth: [growthOf(ours), growthOf(other)],
    };
  });
}
