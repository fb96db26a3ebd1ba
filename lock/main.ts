// npm run lock -- [--ts VERSION] [--all] [--sheet NAME] [--only TEXT] [--seconds LIMIT] [--record COMMIT]
import { parseArgs } from 'node:util';
import { compilerOf, COMPILER_OPTIONS, fail } from './arguments.js';
import { check } from './check.js';
import { SHEETS } from './grid.js';
import { record } from './table.js';

const { values } = parseArgs({
  options: {
    ...COMPILER_OPTIONS,
    all: { type: 'boolean' },
    sheet: { type: 'string', multiple: true },
    only: { type: 'string' },
    record: { type: 'string' },
  },
});

const compiler = compilerOf(values);
const names = SHEETS.map(({ name }) => name);
const sheets = (values.sheet ?? names).map(
  (name) => SHEETS[names.indexOf(name)] ?? fail(`--sheet takes one of ${names.join(', ')}, not ${name}`),
);

if (values.record === undefined) {
  const breaks = await check({ ...compiler, sheets, only: values.only, all: values.all });
  console.log([...breaks, `${breaks.length} breaks`].join('\n\n'));
  process.exitCode = breaks.length > 0 ? 1 : 0;
} else {
  for (const sheet of sheets) await record(values.record, sheet, compiler.seconds);
}
