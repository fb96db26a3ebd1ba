// Uses that a release compiled only because one of its types was wrong. To refuse them now is no break.
import type { Cell } from './grid.js';

const CORRECTED: { subjects: string[]; column: string; reason: string }[] = [
  {
    subjects: ['N.OmitNullishDeep<T>', 'omitNullishDeep'],
    column: 'generic: be a Partial<Row>',
    reason: 'The members of a `Partial` are whole, but `home.zip` may be gone.',
  },
];

export function wasWrong({ subject, column }: Cell): boolean {
  return CORRECTED.some((entry) => entry.column === column && entry.subjects.includes(subject));
}
