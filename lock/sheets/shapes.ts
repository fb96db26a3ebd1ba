// Each reshaping type and each function's result, one at a time, in ordinary uses.
import { cellsOf, withType, type Cell, type Sheet } from '../sheet.js';
import { RESULTS, TYPES } from './shape-subjects.js';
import { CALLS, MISUSES, SETTINGS, TYPE_MISUSES, TYPE_USES, USES, WRONG_CALLS } from './shape-uses.js';

function cellsInBodies(subject: string, makeValue: string, type: string): Cell[] {
  return Object.entries(SETTINGS).flatMap(([setting, start]) => {
    const write = (use: string): string => `${start} const t = given<T>(); ${makeValue} ${withType(use, type)} };`;
    // Calls on a generic union would double the time that this sheet takes.
    const calls = setting === 'generic union' ? [] : cellsOf(subject, setting, CALLS, WRONG_CALLS, write);
    return [...cellsOf(subject, setting, USES, MISUSES, write), ...calls];
  });
}

function rowOfType(type: string): Cell[] {
  const wholePrograms = cellsOf(type, 'type', TYPE_USES, TYPE_MISUSES, (use) => withType(use, type));
  return [...cellsInBodies(type, `const x = given<${type}>();`, type), ...wholePrograms];
}

function rowOfResult([name, makeValue]: [string, string]): Cell[] {
  const declared = cellsOf(name, 'result', { 'declare it': 'return x;' }, {}, (use) => {
    return `export const f = <T extends Row>(t: T) => { ${makeValue} ${use} };`;
  });
  return [...cellsInBodies(name, makeValue, '(typeof x)'), ...declared];
}

export const SHAPES: Sheet = {
  name: 'shapes',
  rows: [...TYPES.map(rowOfType), ...Object.entries(RESULTS).map(rowOfResult)],
  spellings: [...TYPES, ...Object.values(RESULTS)],
};
