// A value that a guard proved goes wherever the plain one does.
import { expectTypeOf } from 'expect-type';
import * as N from 'nullwise';
import * as M from 'nullwise/maybe';
import { test } from 'vitest';
import { some, type Json } from '../fixtures.js';

type Side = 'left' | 'right';
type Form = { side: Side | null; note: string | null };
type Filled = { side: Side; note: string };
type Sides = Record<Side, number>;

declare function send(body: Json): void;
declare function namesOf<T>(value: T): T extends unknown ? keyof T & string : never;

test('a proved literal is a key, a case and a part of a template', () => {
  const use = <Proved extends Side>(side: Proved) => ({ key: some<Sides>()[side], text: `to-${side}` as const });
  type Used = { key: number; text: 'to-left' | 'to-right' };
  const side = some<Side | null>();
  if (N.isNotNull(side)) expectTypeOf(use(side)).toEqualTypeOf<Used>();
  else expectTypeOf(side).toEqualTypeOf<null>();
  if (!N.isNullish(side)) expectTypeOf(use(side)).toEqualTypeOf<Used>();
  else expectTypeOf(side).toEqualTypeOf<null>();
  if (N.isNotNullOrEmpty(side)) expectTypeOf(use(side)).toEqualTypeOf<Used>();
  else expectTypeOf(side).toEqualTypeOf<null>();
  if (N.isNotNullOrWhiteSpace(side)) expectTypeOf(use(side)).toEqualTypeOf<Used>();
  else expectTypeOf(side).toEqualTypeOf<null>();
  if (!N.isNullOrEmpty(side)) expectTypeOf(use(side)).toEqualTypeOf<Used>();
  if (!N.isNullOrWhiteSpace(side)) expectTypeOf(use(side)).toEqualTypeOf<Used>();
  if (!N.notNullWhen(false, (text: string) => text === 'left')(side)) expectTypeOf(use(side)).toEqualTypeOf<Used>();
  const optional = some<Side | undefined>();
  if (N.isDefined(optional)) expectTypeOf(use(optional)).toEqualTypeOf<Used>();
  else expectTypeOf(optional).toEqualTypeOf<undefined>();
  expectTypeOf(use(N.ensureNotNull(side))).toEqualTypeOf<Used>();
  N.assertNotNull(side);
  expectTypeOf(use(side)).toEqualTypeOf<Used>();
});

test('a switch on a proved literal is exhaustive', () => {
  const side = some<Side | '' | null>();
  if (N.isNotNullOrEmpty(side)) {
    switch (side) {
      case 'left':
      case 'right':
        break;
      default:
        expectTypeOf(side).toBeNever();
    }
  } else expectTypeOf(side).toEqualTypeOf<'' | null>();
});

test('a proved string is a key of a dictionary, JSON and a part of a template', () => {
  const text = some<string | null>();
  const scores = some<Record<string, number | undefined>>();
  if (N.isNotNullOrEmpty(text)) {
    expectTypeOf(scores[text]).toEqualTypeOf<number | undefined>();
    expectTypeOf(`to-${text}` as const).toExtend<`to-${string}`>();
    send({ text, [text]: [...text] });
  } else expectTypeOf(text).toEqualTypeOf<string | null>();
  if (N.isNotNullOrWhiteSpace(text)) send([text, scores[text] ?? 0]);
  if (N.notNullWhen(true, (each: string) => each > 'a')(text)) send([text, scores[text] ?? 0]);
});

test('a proved list is a list', () => {
  const list = some<number[] | null>();
  if (N.isNotNullOrEmpty(list)) {
    expectTypeOf([...list]).toEqualTypeOf<number[]>();
    expectTypeOf(Object.values(list)).toEqualTypeOf<number[]>();
    send(list);
  } else expectTypeOf(list).toEqualTypeOf<number[] | null>();
  const pair = some<[Side, number] | null>();
  if (N.notNullWhen(true, ([, count]: [Side, number]) => count > 0)(pair)) {
    const [side, count] = pair;
    expectTypeOf([side, count] as const).toEqualTypeOf<readonly [Side, number]>();
    send(pair);
  } else expectTypeOf(pair).toEqualTypeOf<[Side, number] | null>();
});

// Each object already fits what its guard proves, or is given a key that proves nothing. So each gets the mark.

test('an object after notNullWhen', () => {
  const form = some<Form | null>();
  if (N.notNullWhen(true, (each: Form) => each.side !== each.note)(form)) {
    expectTypeOf(namesOf(form)).toEqualTypeOf<keyof Form>();
    expectTypeOf(namesOf({ ...form })).toEqualTypeOf<keyof Form>();
    expectTypeOf(Object.values(form)).toEqualTypeOf<(string | null)[]>();
    expectTypeOf(Object.entries(form)).toEqualTypeOf<[string, string | null][]>();
    send([form, { ...form }]);
    if (form.side !== null) expectTypeOf(some<Sides>()[form.side]).toEqualTypeOf<number>();
  } else expectTypeOf(form).toEqualTypeOf<Form | null>();
});

test('an object after hasNotNull', () => {
  const form = some<Form | null>();
  if (N.hasNotNull(form, some<keyof Form>())) {
    expectTypeOf(namesOf(form)).toEqualTypeOf<keyof Form>();
    expectTypeOf(namesOf({ ...form })).toEqualTypeOf<keyof Form>();
    expectTypeOf(Object.values(form)).toEqualTypeOf<(string | null)[]>();
    expectTypeOf(Object.entries(form)).toEqualTypeOf<[string, string | null][]>();
    send([form, { ...form }]);
    if (form.side !== null) expectTypeOf(some<Sides>()[form.side]).toEqualTypeOf<number>();
  } else expectTypeOf(form).toEqualTypeOf<Form | null>();
});

test('an object after notNullAt', () => {
  const form = some<Partial<Filled> | null>();
  if (N.notNullAt('*')(form)) {
    expectTypeOf(namesOf(form)).toEqualTypeOf<keyof Form>();
    expectTypeOf(namesOf({ ...form })).toEqualTypeOf<keyof Form>();
    expectTypeOf(Object.values(form)).toEqualTypeOf<string[]>();
    expectTypeOf(Object.entries(form)).toEqualTypeOf<[string, string][]>();
    some<(texts: Record<string, string>) => void>()({ ...form });
    send(form);
    if (form.side !== undefined) expectTypeOf(some<Sides>()[form.side]).toEqualTypeOf<number>();
  } else expectTypeOf(form).toEqualTypeOf<Partial<Filled> | null>();
});

test('an object after allNotNull', () => {
  const form = some<Partial<Filled> | null>();
  if (N.allNotNull(form)) {
    expectTypeOf(namesOf(form)).toEqualTypeOf<keyof Form>();
    expectTypeOf(namesOf({ ...form })).toEqualTypeOf<keyof Form>();
    expectTypeOf(Object.values(form)).toEqualTypeOf<string[]>();
    expectTypeOf(Object.entries(form)).toEqualTypeOf<[string, string][]>();
    some<(texts: Record<string, string>) => void>()({ ...form });
    send(form);
    if (form.side !== undefined) expectTypeOf(some<Sides>()[form.side]).toEqualTypeOf<number>();
  } else expectTypeOf(form).toEqualTypeOf<Partial<Filled> | null>();
});

test('an object after hasAtLeastOneNotNull', () => {
  const form = some<Form | null>();
  if (N.hasAtLeastOneNotNull(form, some<keyof Form>())) {
    expectTypeOf(namesOf(form)).toEqualTypeOf<keyof Form>();
    expectTypeOf(namesOf({ ...form })).toEqualTypeOf<keyof Form>();
    expectTypeOf(Object.values(form)).toEqualTypeOf<(string | null)[]>();
    expectTypeOf(Object.entries(form)).toEqualTypeOf<[string, string | null][]>();
    send([form, { ...form }]);
    if (form.side !== null) expectTypeOf(some<Sides>()[form.side]).toEqualTypeOf<number>();
  } else expectTypeOf(form).toEqualTypeOf<Form | null>();
});

test('an object after hasAtMostOneNotNull', () => {
  const form = some<Form | null>();
  if (N.hasAtMostOneNotNull(form, some<keyof Form>())) {
    expectTypeOf(namesOf(form)).toEqualTypeOf<keyof Form>();
    expectTypeOf(namesOf({ ...form })).toEqualTypeOf<keyof Form>();
    expectTypeOf(Object.values(form)).toEqualTypeOf<(string | null)[]>();
    expectTypeOf(Object.entries(form)).toEqualTypeOf<[string, string | null][]>();
    send([form, { ...form }]);
    if (form.side !== null) expectTypeOf(some<Sides>()[form.side]).toEqualTypeOf<number>();
  } else expectTypeOf(form).toEqualTypeOf<Form | null>();
});

test('an object after hasExactlyOneNotNull', () => {
  const form = some<Form | null>();
  if (N.hasExactlyOneNotNull(form, some<keyof Form>())) {
    expectTypeOf(namesOf(form)).toEqualTypeOf<keyof Form>();
    expectTypeOf(namesOf({ ...form })).toEqualTypeOf<keyof Form>();
    expectTypeOf(Object.values(form)).toEqualTypeOf<(string | null)[]>();
    expectTypeOf(Object.entries(form)).toEqualTypeOf<[string, string | null][]>();
    send([form, { ...form }]);
    if (form.side !== null) expectTypeOf(some<Sides>()[form.side]).toEqualTypeOf<number>();
  } else expectTypeOf(form).toEqualTypeOf<Form | null>();
});

test('an object after hasAllOrNoneNotNull', () => {
  const form = some<Form | null>();
  if (N.hasAllOrNoneNotNull(form, some<keyof Form>())) {
    expectTypeOf(namesOf(form)).toEqualTypeOf<keyof Form>();
    expectTypeOf(namesOf({ ...form })).toEqualTypeOf<keyof Form>();
    expectTypeOf(Object.values(form)).toEqualTypeOf<(string | null)[]>();
    expectTypeOf(Object.entries(form)).toEqualTypeOf<[string, string | null][]>();
    send([form, { ...form }]);
    if (form.side !== null) expectTypeOf(some<Sides>()[form.side]).toEqualTypeOf<number>();
  } else expectTypeOf(form).toEqualTypeOf<Form | null>();
});

test('an object that was split into cases, or whose members were proved', () => {
  const form = some<Form>();
  const use = <T extends { [key: string]: Json }>(proved: T) => namesOf(proved);
  if (N.hasAtLeastOneNotNull(form, 'side', 'note')) expectTypeOf(use(form)).toEqualTypeOf<keyof Form>();
  if (N.hasAtMostOneNotNull(form, 'side', 'note')) expectTypeOf(use(form)).toEqualTypeOf<keyof Form>();
  if (N.hasExactlyOneNotNull(form, 'side', 'note')) expectTypeOf(use(form)).toEqualTypeOf<keyof Form>();
  if (N.hasAllOrNoneNotNull(form, 'side', 'note')) expectTypeOf(use(form)).toEqualTypeOf<keyof Form>();
  expectTypeOf(use(N.ensureHasNotNull(some<Form>(), 'side'))).toEqualTypeOf<keyof Form>();
  expectTypeOf(use(N.ensureNotNull(M.all(some<Form>())))).toEqualTypeOf<keyof Form>();
  expectTypeOf(namesOf(some<N.AtLeastOneNotNull<Partial<Filled>>>())).toEqualTypeOf<keyof Form>();
  expectTypeOf(namesOf(some<N.AtLeastOneOf<Filled>>())).toEqualTypeOf<keyof Form>();
  const asserted = some<Form>();
  N.assertHasNotNull(asserted, 'side', 'note');
  expectTypeOf(Object.values(asserted)).toEqualTypeOf<string[]>();
  expectTypeOf(some<Sides>()[asserted.side]).toEqualTypeOf<number>();
  send(asserted);
});
