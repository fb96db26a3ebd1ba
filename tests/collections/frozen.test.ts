import { expect, test } from 'vitest';
import { printed } from '../child.js';

test('a lazy collection works where the prototypes of generators are frozen', async () => {
  const before = `for (const kind of [function* () {}, async function* () {}])
    Object.freeze(Object.getPrototypeOf(kind.prototype))`;
  const program = `
    const later = N.whereNotNull((async function* () {})())[Symbol.asyncIterator]();
    return [[...N.whereNotNull(new Set([null, 1]))], await later.return(2)];`;
  expect(await printed(program, { before })).toStrictEqual([[1], { value: 2, done: true }]);
});
