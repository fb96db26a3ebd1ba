// Uses that the table of a release has as compiling, and that are refused now. Upgrading has the steps for them.
import type { Cell } from './sheet.js';

interface Excuse {
  subject: RegExp;
  column: RegExp;
  /** Whether it holds only under `exactOptionalPropertyTypes`. */
  exactOnly?: true;
  reason: string;
}

/** These compiled only because a type was wrong. To refuse them is no break. */
const CORRECTED: Excuse[] = [
  {
    subject: /^(N\.OmitNullishDeep<T>|(N\.)?omitNullishDeep)$/,
    column: /^generic: (be|give) a Partial<Row>$/,
    reason: 'The members of a `Partial` are whole, but `home.zip` may be gone.',
  },
  {
    subject: /^N\.(AtMostOne|AllOrNone)NotNull<T,/,
    column: /^type: be the same of a generic base$/,
    reason: 'A key that is not nullable in the subtype may be left out, although the base requires it.',
  },
  {
    subject: /^N\.(ExactlyOne|AtMostOne)NotNull<T,/,
    column:
      /^generic( union)?: be (an OptionalDeep|Partial<T>|N\.(OptionalProps<T>|AllOptional<T>|OptionalDeep<T>|AllOptionalDeep<T>|AllNullable<T, null>))$/,
    reason: 'A key that holds no value may hold `null` or `undefined`, although it may not in `T`.',
  },
  {
    subject: /^N\.(NonNullableProps<T, '|InitRequired<T, '|NonNullableAt<T, '[^*]|Proved<)/,
    column: /^generic: be N\.(InitRequired<T>|NonNullableProps<T(, keyof T, null)?>|NonNullableAt<T, '\*'>)$/,
    reason: 'A proof of some keys is no proof of all, since `T` may have more.',
  },
  {
    subject: /^N\.(NonNullableAt<T, '(home\.zip|\*)'>|Proved<)/,
    column: /^generic: be N\.NonNullableAt<T, 'tags\.\*'>$/,
    reason: 'The tags were never checked.',
  },
  {
    subject: /^N\.NonNullableDeep<T/,
    column: /^generic: be N\.(NonNullableProps|InitRequired)<T>$/,
    reason: 'A deep type leaves a class with a private member as it is.',
  },
  ...[
    ["OptionalProps<T, 'id', null>", "OptionalProps<T, 'id'(, undefined)?>"],
    ['OptionalToNullable<T>', 'OptionalToNullable<T, null>'],
    ['NonNullableDeep<T, undefined>', 'NonNullableDeep<T(, null)?>'],
    ['OmitNullishDeep<T(, undefined)?>', 'OmitNullishDeep<T(, undefined)?>'],
  ].map(([from, to]) => ({
    subject: new RegExp(`^N\\.${from}$`),
    column: new RegExp(`^generic: be N\\.${to}$`),
    reason: 'One `N` passed for another.',
  })),
  {
    subject: /^(N\.OmitNullish<T(, undefined)?>|(Readonly|Mutable)<N\.OmitNullish<T>>)$/,
    column: /^(generic: be N\.AllNullable<T>|nested: be a T)$/,
    reason: 'A key may be gone.',
  },
  {
    subject: /^N\.OptionalProps<T, 'id', undefined>$/,
    column: /^generic: be N\.OptionalProps<T, 'id'(, null)?>$/,
    exactOnly: true,
    reason: 'There, a key that may be left out does not take `undefined`.',
  },
];

/** These never compiled alone. The compiler reports a type that is too complex once, so their tables missed it. */
const MISRECORDED: Excuse[] = [
  {
    subject: /^N\.(AtLeastOneOf|OptionalProps)<N\.OmitNullishDeep<T>/,
    column: /^nested: hold in a generic interface$/,
    reason: 'The cell before it got the error.',
  },
];

/** 0.4.0 already refused these, by mistake, and no type was found that accepts them and all that 0.4.0 accepts. */
const LOST: Excuse[] = [
  {
    subject: /^N\.OptionalProps<N\.OmitNullishDeep<T>/,
    column: /^nested: (compare|hold) in a generic interface$/,
    reason: 'The union is too complex for the compiler.',
  },
  {
    subject: /^N\.NonNullableAt<N\.NonNullableAt<T/,
    column: /^nested: hold in a generic interface$/,
    reason: 'What keeps a generic filter cheap also makes a proof of a proof invariant.',
  },
];

/** Whether a cell that compiled in `commit` may be refused now. */
export function isExcused({ subject, column }: Cell, commit: string, exact: boolean): boolean {
  const excuses = [...CORRECTED, ...MISRECORDED, ...(commit === '9d8c303' ? LOST : [])];
  return excuses.some(
    (excuse) => excuse.subject.test(subject) && excuse.column.test(column) && (exact || !excuse.exactOnly),
  );
}
