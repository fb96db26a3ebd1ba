import { expectTypeOf } from 'expect-type';
import type { MemberNotNullWhen } from 'nullwise';
import { test } from 'vitest';
import { some, Vault } from '../fixtures.js';

test('a flag of literals settles the members', () => {
  type Job = MemberNotNullWhen<
    { readonly state: 'new' | 'done' | 'failed'; result?: 1; at: 2 | null },
    'state',
    'done',
    'result' | 'at'
  >;
  expectTypeOf<Job>().toEqualTypeOf<
    { readonly state: 'done'; result: 1; at: 2 } | { readonly state: 'new' | 'failed'; result?: 1; at: 2 | null }
  >();
  const job = some<Job>();
  if (job.state === 'done') expectTypeOf(job.result).toEqualTypeOf<1>();
  else expectTypeOf(job.result).toEqualTypeOf<1 | undefined>();
});

test('an optional flag may be left out', () => {
  type Option = MemberNotNullWhen<{ has?: boolean; value: 1 | null }, 'has', true, 'value'>;
  const twin: Option = { value: null };
  // @ts-expect-error
  const broken: Option = { has: true, value: null };
});

test('a class keeps its identity', () => {
  expectTypeOf<MemberNotNullWhen<Vault & { open: boolean }, 'open', true, 'label'>>().toExtend<Vault>();
  expectTypeOf<MemberNotNullWhen<never, never, never, never>>().toEqualTypeOf<never>();
});
