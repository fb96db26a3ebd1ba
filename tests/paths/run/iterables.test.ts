import { allNotNull, assertHasNotNull, hasNotNull, notNullAt, partitionNotNull, whereNotNull } from 'nullwise';
import { all } from 'nullwise/maybe';
import { expect, test } from 'vitest';
import { collect, foreign, streamOf, thrownBy, watched } from '../../fixtures.js';

const CHECKS = [
  allNotNull,
  all,
  notNullAt('*'),
  (items) => hasNotNull({ items }, 'items.*.id'),
  (items) => assertHasNotNull([items], '*.*'),
  (items) => whereNotNull([items], '*'),
  (items) => partitionNotNull([items], '*'),
];

const iterableOf = (items, members = {}) => ({ ...members, [Symbol.iterator]: () => items.values() });

test('an iterator is refused, and still has its items', () => {
  const sources = ['new Map([[1, null]]).values()', '[null].values()', '(function* () { yield null; })()'];
  for (const iterator of [new Set([null]).values(), ...sources.map(foreign)]) {
    for (const check of CHECKS)
      expect(thrownBy(() => check(iterator))).toStrictEqual(
        new TypeError('Cannot check an iterator: spread it into an array first'),
      );
    expect([...iterator]).toStrictEqual([null]);
  }
});

test('an async iterator or iterable is refused, and still has its items', async () => {
  const stream = new ReadableStream({ start: (controller) => (controller.enqueue(0), controller.close()) });
  for (const source of [streamOf([0]), whereNotNull(streamOf([0])), stream]) {
    for (const check of CHECKS)
      expect(thrownBy(() => check(source))).toStrictEqual(
        new TypeError('Cannot check an async iterable: await its items and spread them into an array first'),
      );
    expect(await collect(source)).toStrictEqual([0]);
  }
});

test('any other iterable has both its members and its items checked', () => {
  const sources = [iterableOf([0], { a: 0 }), iterableOf([0], { a: null }), iterableOf([0, null], { a: 0 })];
  expect(sources.map(allNotNull)).toStrictEqual([true, false, false]);
  expect(sources.map(all)).toStrictEqual([sources[0], undefined, undefined]);
});

test('a lazy view is checked, and can be read again', () => {
  const view = whereNotNull(new Set([[0], null, [null]]));
  expect([allNotNull(view), hasNotNull(view, '*.*'), [...view]]).toStrictEqual([true, false, [[0], [null]]]);
});

test('it stops at the first absent item, and closes the source', () => {
  const { state, source } = watched((index) => (index === 2 ? null : index));
  expect([allNotNull({ [Symbol.iterator]: () => source }), state]).toStrictEqual([false, { read: 3, closed: true }]);
});

test('a member named next or values makes no iterator and no collection', () => {
  for (const members of [{ next() {} }, { values: [0] }, { [Symbol.asyncIterator]() {} }])
    expect([iterableOf([0], members), iterableOf([null], members)].map(allNotNull)).toStrictEqual([true, false]);
  expect([{ next() {} }, { next() {}, error: null }].map(allNotNull)).toStrictEqual([true, false]);
});
