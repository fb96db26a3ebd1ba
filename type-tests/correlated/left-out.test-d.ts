// An absent key that was declared with no absent value may be left out.
import { expectTypeOf } from 'expect-type';
import type { AllOrNoneNotNull, AtLeastOneNotNull, AtMostOneNotNull, ExactlyOneNotNull } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

declare function takes<T>(...values: NoInfer<T>[]): void;

type Body = { to: string; html: string; text: string };
type Keys = 'html' | 'text';

test('ExactlyOneNotNull', () => {
  type One = ExactlyOneNotNull<Body, Keys>;
  takes<One>({ to: '', html: '' }, { to: '', text: '', html: null }, { to: '', text: '', html: undefined });
  // @ts-expect-error
  takes<One>({ to: '' });
  // @ts-expect-error
  takes<One>({ to: '', html: '', text: '' });
  // @ts-expect-error
  takes<One>({ html: '' });
  const body = some<One>();
  if (body.html == null) expectTypeOf(body.text).toEqualTypeOf<string>();
  else expectTypeOf(body.text).toEqualTypeOf<null | undefined>();
});

test('AtMostOneNotNull', () => {
  takes<AtMostOneNotNull<Body, Keys>>({ to: '' }, { to: '', html: '' }, { to: '', html: null, text: '' });
  // @ts-expect-error
  takes<AtMostOneNotNull<Body, Keys>>({ to: '', html: '', text: '' });
});

test('AllOrNoneNotNull', () => {
  takes<AllOrNoneNotNull<Body, Keys>>({ to: '' }, { to: '', html: null }, { to: '', html: '', text: '' });
  // @ts-expect-error
  takes<AllOrNoneNotNull<Body, Keys>>({ to: '', html: '' });
});

test('a required key that was declared with an absent value must still be written', () => {
  type One = ExactlyOneNotNull<{ a: 1; b: 2 | null }>;
  takes<One>({ a: 1, b: null }, { b: 2 });
  // @ts-expect-error
  takes<One>({ a: 1 });
});

test('AtLeastOneNotNull leaves out no key', () => {
  takes<AtLeastOneNotNull<Body, Keys>>({ to: '', html: '', text: '' });
  // @ts-expect-error
  takes<AtLeastOneNotNull<Body, Keys>>({ to: '', html: '' });
});

test('an optional key stays optional, and a readonly key readonly, beside one that may be left out', () => {
  takes<ExactlyOneNotNull<{ a: 1; b: 2; c?: 3 }>>({ a: 1 }, { c: 3 });
  takes<AtMostOneNotNull<{ a: 1; c?: 3 }>>({}, { a: 1 }, { c: 3 });
  takes<AllOrNoneNotNull<{ a: 1; c?: 3 }>>({}, { a: 1, c: 3 });
  // @ts-expect-error
  takes<AllOrNoneNotNull<{ a: 1; c?: 3 }>>({ c: 3 });
  const one = some<ExactlyOneNotNull<{ readonly a: 1; b: 2 }>>();
  if (one.b === 2) {
    one.b = 2;
    // @ts-expect-error
    one.a = null;
  }
});
