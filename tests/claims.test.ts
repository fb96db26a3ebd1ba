import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXCEPTIONS, isExcepted } from '../soundness/claims/exceptions.js';
import { consult, describe } from '../soundness/claims/oracle.js';
import { brokenDeclarations, scratch } from './tools.js';

const SETUP = { declarations: 'dist/cjs', ts: '7.1', exact: false, seconds: 120 };
const folder = scratch();

test('what a generic body accepts holds for concrete types, and each exception is needed', async () => {
  const { accepted, lies } = await consult(SETUP);
  expect(accepted).toBeGreaterThan(1000);
  expect(lies.filter((lie) => !isExcepted(lie)).map(describe)).toEqual([]);
  expect(EXCEPTIONS.filter(({ covers }) => !lies.some(covers))).toEqual([]);
});

test.each(EXCEPTIONS)('Limits says: $limit', ({ limit }) => {
  expect(readFileSync('docs/limits.md', 'utf8').replace(/\s+/g, ' ')).toContain(limit);
});

test('the oracle finds a false claim', async () => {
  // This tells generic code that it may pass a nullable member where the type takes none.
  const [right, wrong] = ['IfGeneric<T, T, never>', 'IfGeneric<T, T | { [K in keyof T]: T[K] | null }, never>'];
  const declarations = brokenDeclarations(folder, 'init/init-required-for-not-null.d.ts', right, wrong);
  const { lies } = await consult({ ...SETUP, declarations }, 'N.AllNullable<T, null>');
  expect(lies.filter((lie) => !isExcepted(lie)).map(describe)).toContain(
    'With T extends Row, N.AllNullable<T, null> as N.InitRequiredForNotNull<T>: wrong for same, wider, narrower, union',
  );
});
