// Uses that a release compiled and that are refused now. Each has a step under Upgrading.
import type { Cell } from './sheet.js';

interface Excuse {
  subject: RegExp;
  column: RegExp;
  reason: string;
}

/** These compiled only because a type was wrong. To refuse them is no break. */
const CORRECTED: Excuse[] = [
  {
    subject: /^(N\.OmitNullishDeep<T>|omitNullishDeep)$/,
    column: /^generic: be a Partial<Row>$/,
    reason: 'The members of a `Partial` are whole, but `home.zip` may be gone.',
  },
  {
    subject: /^N\.ExactlyOneNotNull<T,/,
    column: /^generic( union)?: be an OptionalDeep$/,
    reason: 'A key that holds no value may hold `null`, although it may not in `T`.',
  },
  {
    subject: /^N\.(AtMostOne|AllOrNone)NotNull<T,/,
    column: /^type: be the same of a generic base$/,
    reason: 'A key that is not nullable in the subtype may be left out, although the base requires it.',
  },
];

/** 0.4.0 already refused these, by mistake, and no type was found that accepts them and all that 0.4.0 accepts. */
const LOST: Excuse[] = [];

/** Whether a cell that compiled in `commit` may be refused now. */
export function isExcused({ subject, column }: Cell, commit: string): boolean {
  const excuses = commit === '9d8c303' ? [...CORRECTED, ...LOST] : CORRECTED;
  return excuses.some((excuse) => excuse.subject.test(subject) && excuse.column.test(column));
}
