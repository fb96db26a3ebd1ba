// Multiplies the subjects by the uses.
import { RESULTS, TYPES } from './subjects.js';
import { CALLS, MISUSES, SETTINGS, TYPE_MISUSES, TYPE_USES, USES, WRONG_CALLS } from './uses.js';

/** One small program. */
export interface Cell {
  /** The type or function on trial. */
  subject: string;
  /** The setting and the use. */
  column: string;
  isMisuse: boolean;
  /** One line that stands alone after the prelude. */
  program: string;
}

const PLACEHOLDER = /\bX<(\w+)>/g;

function cellsInBodies(subject: string, makeValue: string, spell: (use: string) => string): Cell[] {
  return Object.entries(SETTINGS).flatMap(([setting, start]) => {
    // Calls on a generic union would double the time that the lock takes.
    const calls = setting === 'generic union' ? {} : { ...CALLS, ...WRONG_CALLS };
    return Object.entries({ ...USES, ...MISUSES, ...calls }).map(([name, use]) => ({
      subject,
      column: `${setting}: ${name}`,
      isMisuse: name in MISUSES || name in WRONG_CALLS,
      program: `${start} const t = given<T>(); ${makeValue} ${spell(use)} };`,
    }));
  });
}

function rowOfType(type: string): Cell[] {
  const spell = (use: string): string => use.replace(PLACEHOLDER, (_, argument) => type.replace(/\bT\b/g, argument));
  const wholePrograms = Object.entries({ ...TYPE_USES, ...TYPE_MISUSES }).map(([name, use]) => ({
    subject: type,
    column: `type: ${name}`,
    isMisuse: name in TYPE_MISUSES,
    program: spell(use),
  }));
  return [...cellsInBodies(type, `const x = given<${type}>();`, spell), ...wholePrograms];
}

function rowOfResult([name, makeValue]: [string, string]): Cell[] {
  return cellsInBodies(name, makeValue, (use) => use.replace(PLACEHOLDER, '(typeof x)'));
}

/** A row of cells for each subject. */
export const GRID: Cell[][] = [...TYPES.map(rowOfType), ...Object.entries(RESULTS).map(rowOfResult)];
