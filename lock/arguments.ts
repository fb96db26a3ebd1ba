// What the commands of the lock and the oracle share.
import { VERSIONS } from '../scripts/compilers.js';
import type { Setup } from './outcomes.js';
import { TABLE_COMPILER } from './table.js';

/** The options that say what to compile against, and how. */
export const COMPILER_OPTIONS = {
  declarations: { type: 'string', default: 'dist/cjs' },
  ts: { type: 'string', default: TABLE_COMPILER },
  seconds: { type: 'string', default: '120' },
} as const;

/** Ends the command over a wrong argument. */
export function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

/** Checks those options. */
export function compilerOf(values: Record<keyof typeof COMPILER_OPTIONS, string>): Omit<Setup, 'exact'> {
  const { declarations, ts, seconds } = values;
  if (!VERSIONS.includes(ts)) fail(`--ts takes one of ${VERSIONS.join(', ')}, not ${ts}`);
  if (!/^[1-9]\d*$/.test(seconds)) fail(`--seconds takes a whole number above 0, not ${seconds}`);
  return { declarations, ts, seconds: Number(seconds) };
}

// An exit ends the compilers that are running, and a bare signal would not.
process.on('SIGINT', () => process.exit(130));
