// The parsers beside their peers. A contender takes texts, and gives a value or `undefined` for each.
import { parse } from 'date-fns/parse';
import { parseISO } from 'date-fns/parseISO';
import { tryParseDate, tryParseInt, tryParseNumber, tryParseUuid } from 'nullwise/parse';
import { v5, validate } from 'uuid';

const INTEGER = /^\s*[+-]?\d+\s*$/;
const FLOAT = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;
const DAY_FIRST = 'dd/MM/yyyy';

const validNumber = (number, isValid) => (isValid(number) ? number : undefined);
const validDate = (date) => (Number.isNaN(date.getTime()) ? undefined : date);
const isoOf = (seed) => new Date(seed * 1000).toISOString();

/** Makes columns of what `write` makes of scattered numbers. One cell in ten holds no value. */
const columnOf = (write) => (rows) => {
  let seed = 1;
  const cells = rows.map((_, row) => {
    seed = (seed * 48271) % 2147483647;
    return row % 10 === 0 ? 'n/a' : write(seed);
  });
  // Text read from a file is flat, where text that was joined is a tree of its parts.
  return JSON.parse(JSON.stringify(cells));
};

/** `limit` is the most time that nullwise may take, as a multiple of the other contender's. */
export const PARSER_WORK = {
  'Parse integers': {
    limit: 1.3,
    input: columnOf((seed) => String(seed >> 7)),
    contenders: {
      nullwise: (texts) => texts.map(tryParseInt),
      'RegExp and Number': (texts) =>
        texts.map((text) => (INTEGER.test(text) ? validNumber(Number(text), Number.isSafeInteger) : undefined)),
    },
  },
  'Parse floats': {
    limit: 1.3,
    input: columnOf((seed) => String((seed >> 7) / 100)),
    contenders: {
      nullwise: (texts) => texts.map(tryParseNumber),
      'RegExp and Number': (texts) =>
        texts.map((text) => (FLOAT.test(text) ? validNumber(Number(text), Number.isFinite) : undefined)),
    },
  },
  'Parse UUIDs': {
    limit: 1.5,
    input: columnOf((seed) => v5(String(seed), v5.URL)),
    contenders: {
      nullwise: (texts) => texts.map(tryParseUuid),
      uuid: (texts) => texts.map((text) => (validate(text) ? text.toLowerCase() : undefined)),
    },
  },
  'Parse ISO dates': {
    limit: 0.6,
    input: columnOf(isoOf),
    contenders: {
      nullwise: (texts) => texts.map(tryParseDate),
      'date-fns': (texts) => texts.map((text) => validDate(parseISO(text))),
    },
  },
  'Parse dates in a format': {
    limit: 0.4,
    input: columnOf((seed) => isoOf(seed).replace(/(\d+)-(\d+)-(\d+)T.*/, '$3/$2/$1')),
    contenders: {
      nullwise: (texts) => texts.map((text) => tryParseDate(text, { format: DAY_FIRST })),
      'date-fns': (texts) => texts.map((text) => validDate(parse(text, DAY_FIRST, 0))),
    },
  },
};
