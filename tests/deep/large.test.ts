import { nullToUndefined, omitNullishDeep, omitUndefinedDeep, undefinedToNull } from 'nullwise';
import { maybe } from 'nullwise/maybe';
import { expect, test } from 'vitest';
import { printed } from '../child.js';
import { thrownBy } from '../fixtures.js';

const inMegabytes = (megabytes, program) => printed(program, { flags: [`--max-old-space-size=${megabytes}`] });
const NUMBERS = 'const numbers = new Array(2e7); for (let i = 0; i < 2e7; i++) numbers[i] = i;';
const TOO_MANY_HOLES = new RangeError('Cannot convert arrays with more than 10000000 holes: use a Map');

test('twenty million numbers are checked in little more than their own memory', async () => {
  const program = `${NUMBERS}
    const check = () => [N.allNotNull(numbers), M.all(numbers) === numbers, N.hasNotNull({ numbers }, '*.*.toFixed'), N.hasNotNull(numbers, '*.*')];
    const before = check();
    numbers[2e7 - 1] = null;
    return [before, check()];`;
  expect(await inMegabytes(256, program)).toStrictEqual([Array(4).fill(true), Array(4).fill(false)]);
});

test('twenty million numbers are converted, with the symbols of their array', async () => {
  const program = `${NUMBERS}
    const key = Symbol();
    numbers[key] = numbers[2e7 - 1] = undefined;
    const copy = N.undefinedToNull({ numbers }).numbers;
    return [copy.length, copy[2e7 - 2], copy[2e7 - 1] === null, copy[key] === null];`;
  expect(await inMegabytes(1024, program)).toStrictEqual([2e7, 2e7 - 2, true, true]);
});

test('they can be the scope of one let, and a second is refused as it would lose the first', async () => {
  const program = `${NUMBERS}
    const chain = M.maybe(numbers).let('last', (scope) => scope.at(-1));
    try { chain.let('first', () => 0); } catch (error) {
      return [chain.value.length, chain.value[5], chain.value.last, String(error)];
    }`;
  expect(await inMegabytes(512, program)).toStrictEqual([
    2e7,
    5,
    2e7 - 1,
    'RangeError: The array is too long for a second let: put it in an object',
  ]);
});

test('more objects than a Set can hold are checked', async () => {
  const program = `
    const rows = Array.from({ length: 2 ** 24 + 1 }, () => []);
    rows.at(-1).push(null);
    return N.hasNotNull(rows, '*.*');`;
  expect(await inMegabytes(2048, program)).toBe(false);
});

test('among millions of objects, a shared one is still converted once', async () => {
  const program = `
    const rows = Array.from({ length: 2 ** 23 + 1 }, () => ({}));
    rows.push(rows[0], rows.at(-1));
    const copy = N.nullToUndefined(rows);
    return [copy[0] !== rows[0], copy.at(-2) === copy[0], copy.at(-1) === copy.at(-3)];`;
  expect(await inMegabytes(3072, program)).toStrictEqual([true, true, true]);
});

test('an item at a huge index is refused before anything is filled', async () => {
  const program = `return [1e8, 2 ** 32 - 2].map((index) => {
    try { N.undefinedToNull(Object.assign([], { [index]: 'a' })); } catch (error) { return String(error); }
  });`;
  expect(await inMegabytes(32, program)).toStrictEqual(Array(2).fill(String(TOO_MANY_HOLES)));
});

test('the limit is on the holes of all the arrays together', () => {
  const sparse = () => Object.assign([], { 6e6: 'a' });
  for (const convert of [nullToUndefined, undefinedToNull, omitNullishDeep, omitUndefinedDeep])
    expect(thrownBy(() => convert([sparse(), sparse()]))).toStrictEqual(TOO_MANY_HOLES);
});

test('up to the limit, holes are filled and named members are kept', async () => {
  const program = `
    const copy = N.undefinedToNull(Object.assign([], { 1e7: 'a', total: undefined }));
    return [copy[0] === null, copy[1e7], copy.total === null];`;
  expect(await inMegabytes(256, program)).toStrictEqual([true, 'a', true]);
});

test('let keeps the holes and the named members of a sparse array', () => {
  const { value } = maybe(Object.assign([], { 1e8: 'a', total: 1 })).let('extra', () => 0);
  expect(Object.entries(value)).toStrictEqual([
    ['100000000', 'a'],
    ['total', 1],
    ['extra', 0],
  ]);
});
