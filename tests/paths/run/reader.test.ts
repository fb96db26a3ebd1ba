import fc from 'fast-check';
import { hasNotNull, notNullAt, whereNotNull } from 'nullwise';
import { expect, test } from 'vitest';
import { ABSENT, foreign, PRESENT, SEEDED } from '../../fixtures.js';

test('every step must be present, and falsy values are', () => {
  for (const value of PRESENT) expect(hasNotNull({ a: { value } }, 'a.value', 'a.*', ['a', 'value'])).toBe(true);
  for (const value of ABSENT) {
    for (const path of ['a.b', 'a.*', '*.b'])
      expect([value, { a: value }, { a: { b: value } }].some(notNullAt(path))).toBe(false);
  }
});

test('keys of every kind', () => {
  const key = Symbol('key');
  expect(hasNotNull({ 1.5: 0, '': 0, 'a.b': { [key]: [0] } }, 1.5, '', ['a.b', key, 0])).toBe(true);
  expect(hasNotNull({ 'a.b': 0 }, 'a.b')).toBe(false);
  expect(hasNotNull({ text: '' }, 'text.length')).toBe(true);
});

test('with no path it tests the value', () => {
  expect([hasNotNull(0), hasNotNull(null), hasNotNull(0, []), hasNotNull(null, [])]).toStrictEqual([
    true,
    false,
    true,
    false,
  ]);
});

test('* reads arrays, maps, sets, records and instances, from any realm', () => {
  const sources = [
    '[ITEM]',
    'new Set([ITEM])',
    'new Map([[1, ITEM]])',
    '{ a: ITEM }',
    '{ [Symbol()]: ITEM }',
    'new (class { get a() { return ITEM; } })()',
    'Object.create({ a: ITEM })',
  ];
  for (const source of sources) {
    expect(['0', 'null'].map((item) => hasNotNull(foreign(source.replace('ITEM', item)), '*'))).toStrictEqual([
      true,
      false,
    ]);
  }
  expect([[], {}, new Map(), () => {}].every(notNullAt('*'))).toBe(true);
  expect([hasNotNull([1, , 2], '*'), hasNotNull([1, , 2], 1)]).toStrictEqual([false, false]);
});

test('what every object inherits is not a member, but what a class declares is', () => {
  for (const key of ['__proto__', 'constructor', 'toString']) {
    expect(
      [{}, foreign('{}'), JSON.parse(`{"${key}":0}`), JSON.parse(`{"${key}":null}`)].map(notNullAt(key)),
    ).toStrictEqual([false, false, true, false]);
  }
  expect(hasNotNull(new Date(), 'toString')).toBe(true);
});

test('a shared reference is read once for each level, so a cycle is no harm', () => {
  let reads = 0;
  const ring = {
    get left() {
      return (reads++, ring);
    },
    get right() {
      return (reads++, ring);
    },
  };
  expect(hasNotNull(ring, Array(100).fill('*'))).toBe(true);
  expect(reads).toBe(200);
});

test('follows 100,000 steps', () => {
  let deep = 0;
  for (let level = 0; level < 100_000; level++) deep = { next: deep };
  for (const step of ['next', '*']) expect(hasNotNull(deep, Array(100_000).fill(step).join('.'))).toBe(true);
  expect(hasNotNull(deep, Array(100_001).fill('next'))).toBe(false);
});

test('refuses what is not a path, before it reads anything', () => {
  for (const path of [undefined, null, {}, ['a', null], [['a']], () => {}])
    expect(() => notNullAt(path)).toThrow('A path is a key or an array of keys');
});

test('for any tree and path, it agrees with a plain recursive reading', () => {
  const key = fc.constantFrom('a', 'b', '0');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, undefined, 0, false),
      fc.array(tie('tree'), { maxLength: 2 }),
      fc.dictionary(key, tie('tree')),
    ),
  }));
  const holds = (value, [step, ...rest]) =>
    value != null &&
    (step === undefined || (step === '*' ? Object.values(value) : [value[step]]).every((child) => holds(child, rest)));
  fc.assert(
    fc.property(tree, fc.array(fc.oneof(key, fc.constant('*')), { minLength: 1, maxLength: 3 }), (value, steps) => {
      const expected = holds(value, steps);
      expect([
        hasNotNull(value, steps),
        hasNotNull(value, steps.join('.')),
        whereNotNull([value], steps).length === 1,
      ]).toStrictEqual([expected, expected, expected]);
    }),
    SEEDED,
  );
});

test('a guard gives the same answers for more paths than it remembers', () => {
  const indexes = Array.from({ length: 250 }, (_, index) => index);
  const rows = indexes.map((index) => ({ id: index % 2 === 0 ? index : null }));
  for (const index of [...indexes, ...indexes.flatMap((each) => [each, each])])
    expect(hasNotNull(rows, `${index}.id`)).toBe(index % 2 === 0);
});
