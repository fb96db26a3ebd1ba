// npm run soundness:faults
// Applies each deliberate fault to a copy of the source, and fails unless the generated cases catch it.
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from './check.js';
import { FAULTS, type Fault } from './faults.js';

const CASES = 500;
// As many cases in all as a full run has. Most faults fall to the first few hundred.
const SEEDS = Array.from({ length: 40 }, (_, index) => index + 1);

/** The first seed whose cases catch the fault, and how many of them fail. */
async function hunt({ file, right, wrong }: Fault): Promise<string | undefined> {
  mkdirSync('.tmp', { recursive: true });
  const source = mkdtempSync(join('.tmp', 'fault-'));
  try {
    cpSync('src', source, { recursive: true });
    const text = readFileSync(join(source, file), 'utf8');
    if (!text.includes(right)) throw new Error(`src/${file} no longer holds ${right}`);
    writeFileSync(join(source, file), text.replace(right, wrong));
    for (const seed of SEEDS) {
      const failures = await check({ cases: CASES, seed, ts: '6.0', source });
      if (failures.length > 0) return `${failures.length} of ${CASES} cases at seed ${seed}`;
    }
    return undefined;
  } finally {
    rmSync(source, { recursive: true });
  }
}

let missed = 0;
for (const fault of FAULTS) {
  const caught = await hunt(fault);
  if (!caught) missed++;
  console.log(caught ? `caught: ${fault.name} (${caught})` : `MISSED: ${fault.name}`);
}
console.log(`${FAULTS.length - missed} passed, ${missed} failed`);
process.exitCode = missed > 0 ? 1 : 0;
