import { autorun, configure, isObservable, makeAutoObservable, makeObservable, observable, toJS } from 'mobx';
import {
  allNotNull,
  assignNotNull,
  hasNotNull,
  nullToUndefined,
  omitNullish,
  omitNullishDeep,
  omitUndefined,
  omitUndefinedDeep,
  undefinedToNull,
  withDefaults,
} from 'nullwise';
import { all, maybe } from 'nullwise/maybe';
import { expect, test } from 'vitest';

configure({ enforceActions: 'never' });

const SHALLOW = {
  omitNullish,
  omitUndefined,
  withDefaults: (source) => withDefaults(source, {}),
  'withDefaults, as the defaults': (source) => withDefaults({}, source),
  assignNotNull(source) {
    const target = {};
    assignNotNull(target, source);
    return target;
  },
};
const DEEP = { nullToUndefined, undefinedToNull, omitNullishDeep, omitUndefinedDeep };
const withLet = (source) => maybe(source).let('extra', () => 0).value;

class Form {
  size = 1;
  constructor() {
    makeAutoObservable(this);
  }
  get double() {
    return this.size * 2;
  }
}

/** What a reaction reads when `store.form` is replaced by its copy, and the copy is then changed. */
function seenAfter(copy, form, read, change) {
  const store = observable({ form });
  store.form = copy(store.form);
  const seen = [];
  const stop = autorun(() => seen.push(read(store.form)));
  change(store.form);
  stop();
  return seen;
}
const sizesAfter = (copy, form) =>
  seenAfter(
    copy,
    form,
    ({ size }) => size,
    (each) => each.size++,
  );

test.each(Object.entries({ ...SHALLOW, ...DEEP, withLet }))('%s: the copy of an object is observed anew', (_, copy) => {
  expect(sizesAfter(copy, { size: 1 })).toStrictEqual([1, 2]);
  expect(isObservable(copy(observable({ size: 1 })))).toBe(false);
});

test.each(Object.entries({ ...DEEP, withLet }))('%s: the copy of an array is observed anew', (_, copy) => {
  expect(
    seenAfter(
      copy,
      [1],
      (list) => list.join(),
      (list) => list.push(2),
    ),
  ).toStrictEqual(['1', '1,2']);
});

test.each(Object.entries(SHALLOW))('%s: the copy of an instance is a plain object that is observed', (_, copy) => {
  expect(sizesAfter(copy, new Form())).toStrictEqual([1, 2]);
  expect(Object.getOwnPropertySymbols(copy(new Form()))).toStrictEqual([]);
});

test.each(Object.entries(DEEP))('%s: reactions follow every level of the copy', (_, convert) => {
  const form = { rows: [{ size: 1 }], map: new Map(), set: new Set(), instance: new Form() };
  const read = ({ rows, map, set, instance }) => [rows[0].size, map.size, set.size, instance.size].join();
  const change = ({ rows, map, set, instance }) => [rows[0].size++, map.set('a', 1), set.add(1), instance.size++];
  expect(seenAfter(convert, form, read, change)).toStrictEqual(['1,0,0,1', '2,0,0,1', '2,1,0,1', '2,1,1,1', '2,1,1,2']);
});

test.each(Object.entries(DEEP))('%s: a map, a set and an instance with methods stay whole', (_, convert) => {
  for (const whole of [observable.map({ a: null }), observable.set([null]), new Form()]) {
    expect(convert({ whole }).whole).toBe(whole);
  }
  const map = observable.map({ a: null });
  expect(convert(map, { classes: [map.constructor] })).toBe(map);
});

test('observable objects and arrays are converted', () => {
  expect(nullToUndefined(observable({ a: null, list: [null] }))).toStrictEqual({ a: undefined, list: [undefined] });
});

test('the copy of an instance that keeps its class does not pass for the original', () => {
  class Draft {
    note = null;
    constructor() {
      makeObservable(this, { note: observable });
    }
  }
  const copies = [nullToUndefined(new Draft()), nullToUndefined(new Form(), { classes: [Form] }), withLet(new Form())];
  expect(copies.map((copy) => isObservable(copy))).toStrictEqual([false, false, false]);
  expect(copies.map((copy) => ({ ...toJS(copy) }))).toStrictEqual([
    { note: undefined },
    { size: 1 },
    { size: 1, extra: 0 },
  ]);
});

test('the scope of let can be a map', () => {
  const scope = withLet(observable.map({ a: 1 }));
  expect([scope.get('a'), scope.extra]).toStrictEqual([1, 0]);
});

test('* reads the data, and none of the notes that MobX keeps', () => {
  class Pair {
    first = { id: 1 };
    constructor() {
      makeAutoObservable(this);
    }
  }
  for (const source of [{ a: { id: 1 } }, [{ id: 1 }], new Map([[1, { id: 1 }]]), new Set([{ id: 1 }])])
    expect(hasNotNull(observable(source), '*.id')).toBe(true);
  expect(hasNotNull(new Pair(), '*.id')).toBe(true);
  for (const source of [{ a: null }, [null], new Map([[1, null]]), new Set([null])])
    expect([allNotNull(observable(source)), all(observable(source))]).toStrictEqual([false, undefined]);
  expect(() => allNotNull(observable.map({ a: null }).values())).toThrow('spread it into an array first');
});
