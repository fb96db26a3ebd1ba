// npm run claims -- [--ts VERSION] [--exact] [--only TEXT] [--seconds LIMIT]
import { parseArgs } from 'node:util';
import { compilerOf, COMPILER_OPTIONS } from '../../lock/arguments.js';
import { isExcepted } from './exceptions.js';
import { consult, describe } from './oracle.js';

const { values } = parseArgs({
  options: { ...COMPILER_OPTIONS, exact: { type: 'boolean', default: false }, only: { type: 'string' } },
});

const { accepted, lies } = await consult({ ...compilerOf(values), exact: values.exact }, values.only);
const unexcused = lies.filter((lie) => !isExcepted(lie));
for (const lie of unexcused) console.log(describe(lie));
console.log(
  `${accepted} uses accepted in generic code: ${unexcused.length} lies, ${lies.length - unexcused.length} excepted`,
);
process.exitCode = unexcused.length > 0 ? 1 : 0;
