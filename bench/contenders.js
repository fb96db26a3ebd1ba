// The run-time work, as each library does it. A contender takes rows and the names of two keys.
import { cloneDeep, compact, isNil, omitBy } from 'es-toolkit';
import { get } from 'es-toolkit/compat';
import { hasNotNull, nullToUndefined, omitNullish, omitNullishDeep, whereNotNull } from 'nullwise';
import * as R from 'remeda';
import { isPropertyPresent } from 'ts-extras';
import { hasPresentKey } from 'ts-is-present';
import { PARSER_WORK } from './parser-contenders.js';

const byKey = (rows, key) => whereNotNull(rows, key);

async function* streamOf(values) {
  for (const value of values) yield value;
}

async function* presentByHand(stream) {
  for await (const value of stream) if (value != null) yield value;
}

async function collect(stream) {
  const values = [];
  for await (const value of stream) values.push(value);
  return values;
}

/** `limit` is the most time that nullwise may take, as a multiple of the fastest other contender. */
export const WORK = {
  'Drop nulls': {
    limit: 0.75,
    input: (rows, key) => rows.map((row) => row[key]),
    contenders: {
      nullwise: (values) => whereNotNull(values),
      '.filter': (values) => values.filter((value) => value != null),
      remeda: (values) => R.filter(values, R.isNonNullish),
      'es-toolkit': (values) => compact(values),
    },
  },
  'Drop nulls from an async source': {
    // A generator cannot close its source while a read is pending, and so has less to keep track of.
    limit: 1.6,
    input: (rows, key) => rows.map((row) => row[key]),
    contenders: {
      nullwise: (values) => collect(whereNotNull(streamOf(values))),
      'a generator': (values) => collect(presentByHand(streamOf(values))),
    },
  },
  'Filter by key': {
    limit: 0.65,
    contenders: {
      nullwise: byKey,
      'ts-extras': (rows, key) => rows.filter(isPropertyPresent(key)),
      'ts-is-present': (rows, key) => rows.filter(hasPresentKey(key)),
    },
  },
  'Filter by key, against an inline `.filter`': {
    limit: 0.8,
    // An inline filter is written for one key, and sees no other.
    contenders: {
      nullwise: byKey,
      '.filter': (rows, key) => (key === 'title' ? rows.filter((row) => row.title != null) : rows),
    },
  },
  'Filter by path': {
    limit: 0.75,
    contenders: {
      nullwise: (rows, key, parent) => whereNotNull(rows, `${parent}.${key}`),
      remeda: (rows, key, parent) => rows.filter((row) => R.prop(row, parent, key) != null),
      'es-toolkit': (rows, key, parent, path = `${parent}.${key}`) => rows.filter((row) => get(row, path) != null),
    },
  },
  'One guard call per row': {
    limit: 1,
    contenders: {
      nullwise: (rows, key, parent, path = `${parent}.${key}`) => rows.filter((row) => hasNotNull(row, path)),
      'es-toolkit': (rows, key, parent, path = `${parent}.${key}`) => rows.filter((row) => get(row, path) != null),
    },
  },
  '`omitNullish`': {
    // `omitBy` drops symbol keys, which take time to find.
    limit: 1.5,
    contenders: {
      nullwise: (rows) => rows.map((row) => omitNullish(row)),
      remeda: (rows) => rows.map((row) => R.pickBy(row, R.isNonNullish)),
      'es-toolkit': (rows) => rows.map((row) => omitBy(row, isNil)),
    },
  },
  '`nullToUndefined`, against a deep copy': {
    limit: 1.2,
    contenders: { nullwise: (rows) => nullToUndefined(rows), 'es-toolkit': (rows) => cloneDeep(rows) },
  },
  '`omitNullishDeep`, against a deep copy': {
    limit: 1.2,
    contenders: { nullwise: (rows) => omitNullishDeep(rows), 'es-toolkit': (rows) => cloneDeep(rows) },
  },
  ...PARSER_WORK,
};
