// npm run soundness -- [--cases N] [--seed S] [--ts VERSION]
import { parseArgs } from 'node:util';
import { VERSIONS } from '../scripts/compilers.js';
import { check } from './check.js';

const SHOWN = 20;

const { values } = parseArgs({
  options: {
    cases: { type: 'string', default: '500' },
    seed: { type: 'string', default: '1' },
    ts: { type: 'string', default: '6.0' },
  },
});

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

if (!/^[1-9]\d*$/.test(values.cases)) fail(`--cases takes a whole number above 0, not ${values.cases}`);
if (!/^\d+$/.test(values.seed)) fail(`--seed takes a whole number, not ${values.seed}`);
if (!VERSIONS.includes(values.ts)) fail(`--ts takes one of ${VERSIONS.join(', ')}, not ${values.ts}`);

const cases = Number(values.cases);
const failures = await check({ cases, seed: Number(values.seed), ts: values.ts, source: 'src' });

for (const { index, exact, text, problem } of failures.slice(0, SHOWN)) {
  console.log(`Case ${index} of seed ${values.seed}${exact ? ', in the strictest mode' : ''}:\n${text}\n${problem}\n`);
}
if (failures.length > SHOWN)
  console.log(
    `Those are the ${SHOWN} shortest. The others: ${failures
      .slice(SHOWN)
      .map(({ index }) => index)
      .join(', ')}`,
  );
console.log(`${cases - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
