import fc from 'fast-check';
import { nullToUndefined, undefinedToNull } from 'nullwise';
import { expect, test, vi } from 'vitest';
import { foreign, PRESENT, SEEDED } from '../fixtures.js';

const CONVERTERS = [
  [nullToUndefined, null, undefined],
  [undefinedToNull, undefined, null],
];

test('swaps one absent value for the other, and leaves present ones', () => {
  for (const [convert, from, to] of CONVERTERS) {
    expect(convert(from)).toBe(to);
    expect(convert({ a: [from, to, ...PRESENT], b: { c: from } })).toStrictEqual({
      a: [to, to, ...PRESENT],
      b: { c: to },
    });
  }
});

test('enters map values, sets and promises, but not map keys', async () => {
  const key = { id: null };
  const copy = nullToUndefined({
    map: new Map([
      [key, null],
      [null, [null]],
    ]),
    set: new Set([null]),
    later: Promise.resolve({ a: null }),
  });
  expect([...copy.map]).toStrictEqual([
    [key, undefined],
    [null, [undefined]],
  ]);
  expect(copy.map.has(key)).toBe(true);
  expect(copy.set).toStrictEqual(new Set([undefined]));
  expect(await copy.later).toStrictEqual({ a: undefined });
  await expect(nullToUndefined(Promise.reject(new RangeError('no')))).rejects.toThrow(RangeError);
});

test('leaves built-ins, functions and classes with behaviour whole', () => {
  class Wallet {
    #coins = null;
    owner = null;
    get coins() {
      return this.#coins;
    }
  }
  class Stack extends Array {
    top() {}
  }
  const leaves = [
    new Date(0),
    /a/,
    new URL('https://example.com'),
    new Error('a'),
    new Uint8Array(1),
    new WeakMap(),
    new EventTarget(),
    Object(1),
    () => null,
    new Wallet(),
    new Stack(),
    { [Symbol.toStringTag]: 'Map' },
  ];
  nullToUndefined(leaves).forEach((leaf, index) => expect(leaf).toBe(leaves[index]));
});

test('an instance of a data-only class keeps its prototype', () => {
  class Point {
    x = null;
  }
  class Pixel extends Point {
    colour = null;
  }
  class Page extends Array {
    total = null;
  }
  const [pixel, page, bare] = nullToUndefined([
    new Pixel(),
    Page.of(null),
    Object.assign(Object.create(null), { a: null }),
  ]);
  expect(pixel).toStrictEqual(Object.assign(new Pixel(), { x: undefined, colour: undefined }));
  expect([page instanceof Page, Array.isArray(page), [...page], page.total]).toStrictEqual([
    true,
    true,
    [undefined],
    undefined,
  ]);
  expect([Object.getPrototypeOf(bare), { ...bare }]).toStrictEqual([null, { a: undefined }]);
});

test('enters data from another realm', async () => {
  const copy = nullToUndefined(
    foreign(
      '{ a: [null], map: new Map([[1, null]]), set: new Set([null]), at: new Date(0), later: Promise.resolve(null) }',
    ),
  );
  expect([copy.a[0], copy.map.get(1), [...copy.set], copy.at.getTime(), await copy.later]).toStrictEqual([
    undefined,
    undefined,
    [undefined],
    0,
    undefined,
  ]);
});

test('keeps symbol keys, hidden keys and key order, and reads a getter once', () => {
  const key = Symbol('key');
  const read = vi.fn(() => null);
  const copy = nullToUndefined(
    Object.defineProperties({ z: null, [key]: null }, { hidden: { value: null }, a: { get: read, enumerable: true } }),
  );
  expect([Reflect.ownKeys(copy), Object.keys(copy), copy[key], copy.hidden, copy.a]).toStrictEqual([
    ['z', 'hidden', 'a', key],
    ['z', 'a'],
    undefined,
    undefined,
    undefined,
  ]);
  expect(read).toHaveBeenCalledOnce();
});

test('a hole is undefined, and a missing key stays missing', () => {
  expect(undefinedToNull([, {}])).toStrictEqual([null, {}]);
});

test('__proto__ and constructor are data', () => {
  const copy = nullToUndefined(JSON.parse('{"__proto__":{"a":null},"constructor":null,"length":null}'));
  expect(Object.getPrototypeOf(copy)).toBe(Object.prototype);
  expect(Object.entries(copy)).toStrictEqual([
    ['__proto__', { a: undefined }],
    ['constructor', undefined],
    ['length', undefined],
  ]);
});

test('converts a shared reference once, and survives cycles', async () => {
  let shared = { a: null };
  for (let level = 0; level < 200; level++) shared = { left: shared, right: shared };
  const ring = new Map();
  ring.set('self', ring);
  const source = { shared, ring, later: Promise.resolve(shared) };
  const copy = nullToUndefined(source);
  expect(copy.shared.left).toBe(copy.shared.right);
  expect(copy.ring.get('self')).toBe(copy.ring);
  expect((await copy.later) === copy.shared).toBe(true);
});

test('survives 100,000 levels of every container', () => {
  let deep = null;
  for (let level = 0; level < 100_000; level++)
    deep = [[deep], { 0: deep }, new Set([deep]), new Map([[0, deep]])][level % 4];
  let at = nullToUndefined(deep);
  let levels = 0;
  for (; at; levels++) at = at instanceof Set || at instanceof Map ? [...at.values()][0] : at[0];
  expect([levels, at]).toStrictEqual([100_000, undefined]);
});

test('a cycle and a shared reference are kept at whatever depth they lie', () => {
  const shared = { a: null };
  const root = { shared };
  let last = root;
  for (let level = 0; level < 200; level++) last = last.next = { root, parent: last, shared, own: { a: null } };
  const copy = nullToUndefined(root);
  let levels = 0;
  for (let parent = copy, at = copy.next; at; parent = at, at = at.next, levels++) {
    expect([at.root === copy, at.parent === parent, at.shared === copy.shared]).toStrictEqual([true, true, true]);
    expect(at.own).toStrictEqual({ a: undefined });
  }
  expect(levels).toBe(200);
});

test('for any JSON, the converters undo each other and never change their input', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (json) => {
      const text = JSON.stringify(json);
      const converted = nullToUndefined(json);
      expect(JSON.stringify(converted, (_, value) => (value === null ? 'left behind' : (value ?? null)))).toBe(text);
      expect(JSON.stringify(undefinedToNull(converted))).toBe(text);
      expect(JSON.stringify(json)).toBe(text);
    }),
    SEEDED,
  );
});
