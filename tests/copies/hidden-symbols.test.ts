import { allNotNull, nullToUndefined, omitNullish, omitUndefined, withDefaults } from 'nullwise';
import { maybe } from 'nullwise/maybe';
import { expect, test } from 'vitest';
import { foreign } from '../fixtures.js';

const [shown, hidden] = [Symbol('shown'), Symbol('hidden')];
const marked = (source) => Object.defineProperty(Object.assign(source, { [shown]: 1 }), hidden, { value: null });
const withLet = (source) => maybe(source).let('extra', () => 0).value;
const records = () => [{}, Object.create(null), foreign('{}'), new (class {})()];

test('a shallow copy keeps only the enumerable symbols, as a spread does', () => {
  for (const copy of [omitNullish, omitUndefined, (source) => withDefaults(source, source)]) {
    for (const source of records()) expect(Reflect.ownKeys(copy(marked(source)))).toStrictEqual([shown]);
  }
});

test('so do a deep copy and let, in every container', () => {
  for (const copy of [nullToUndefined, withLet]) {
    for (const source of [...records(), [], new Map(), new Set()])
      expect(Object.getOwnPropertySymbols(copy(marked(source)))).toStrictEqual([shown]);
  }
});

test('* does not read a hidden symbol', () => {
  for (const source of records()) expect(allNotNull(marked(source))).toBe(true);
});

test('the methods and accessors that a class has under symbols are members', () => {
  class Range {
    get [hidden]() {
      return null;
    }
    *[Symbol.iterator]() {
      yield 1;
    }
  }
  const copy = omitUndefined(new Range());
  expect([[...copy], copy[hidden], allNotNull(new Range())]).toStrictEqual([[1], null, false]);
});

test('let keeps the hidden symbols that the methods of its scope may read', () => {
  class Counter {
    constructor() {
      Object.defineProperty(this, hidden, { value: 3 });
    }
    get count() {
      return this[hidden];
    }
  }
  expect(withLet(new Counter()).count).toBe(3);
});
