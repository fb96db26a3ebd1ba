// npm run lock -- [--ts VERSION] [--only TEXT] [--seconds LIMIT] [--record COMMIT]
import { parseArgs } from 'node:util';
import { VERSIONS } from '../scripts/compilers.js';
import { check } from './check.js';
import { record, TABLE_COMPILER } from './table.js';

const { values } = parseArgs({
  options: {
    ts: { type: 'string', default: TABLE_COMPILER },
    only: { type: 'string', default: '' },
    seconds: { type: 'string', default: '120' },
    record: { type: 'string' },
  },
});

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

if (!VERSIONS.includes(values.ts)) fail(`--ts takes one of ${VERSIONS.join(', ')}, not ${values.ts}`);
if (!/^[1-9]\d*$/.test(values.seconds)) fail(`--seconds takes a whole number above 0, not ${values.seconds}`);
const seconds = Number(values.seconds);

// An exit ends the compilers that are running, and a bare signal would not.
process.on('SIGINT', () => process.exit(130));

if (values.record === undefined) {
  const breaks = await check({ declarations: 'dist/cjs', ts: values.ts, only: values.only, seconds });
  console.log([...breaks, `${breaks.length} breaks`].join('\n\n'));
  process.exitCode = breaks.length > 0 ? 1 : 0;
} else {
  await record(values.record, seconds);
}
