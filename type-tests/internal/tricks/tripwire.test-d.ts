import { test } from 'vitest';
import type { Tripwire } from '../../../src/correlated/variant.js';
import { some } from '../../fixtures.js';

type Flags = { a?: 1; b?: 2 };
type Case<Key extends keyof Flags> = Flags & Required<Pick<Flags, Key>>;
type Either = Case<'a'> | Case<'b'> | Tripwire<Flags, 'a', Case<'a'>> | Tripwire<Flags, 'b', Case<'b'>>;

test('a value whose members may all be missing fits no union of cases that has tripwires', () => {
  const twin: Either = some<{ a: 1; b?: 2 }>();
  // @ts-expect-error
  const refused: Either = some<Flags>();
});
