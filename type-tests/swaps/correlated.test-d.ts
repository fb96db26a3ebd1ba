// The rows of docs/for-library-authors.md that tie keys together, each beside the usual hand-written helper.
// `value satisfies A satisfies B` writes a value to both types, and a parameter typed `A | B` is read as both.
import type { AtLeastOneOf, AtMostOneNotNull, ExactlyOneNotNull, ExclusiveUnion } from 'nullwise';
import { test } from 'vitest';
import { some } from '../fixtures.js';

type Body<V = string> = { html: V[]; plain: string };
type Keys = keyof Body;

type Without<Key extends PropertyKey> = { [K in Key]?: never };
type OnlyOne<T, Key extends keyof T> = { [K in Key]-?: Required<Pick<T, K>> & Without<Exclude<Key, K>> }[Key];

type XOR<A, B> = (A & Without<Exclude<keyof B, keyof A>>) | (B & Without<Exclude<keyof A, keyof B>>);
type RequireExactlyOne<T, Key extends keyof T> = Omit<T, Key> & OnlyOne<T, Key>;
type RequireOneOrNone<T, Key extends keyof T> = Omit<T, Key> & (OnlyOne<T, Key> | Without<Key>);
type RequireAtLeastOne<T, Key extends keyof T> = Omit<T, Key> &
  { [K in Key]-?: Required<Pick<T, K>> & Partial<Pick<T, Exclude<Key, K>>> }[Key];

test('XOR is ExclusiveUnion', () => {
  type Theirs<V> = XOR<{ html: V[] }, { plain: string }>;
  type Ours<V> = ExclusiveUnion<{ html: V[] } | { plain: string }>;
  <V>(html: V[], body: Theirs<V> | Ours<V>) => {
    ({ html }) satisfies Theirs<V> satisfies Ours<V>;
    (body.html ?? body.plain) satisfies V[] | string;
    // @ts-expect-error
    ({ html, plain: '' }) satisfies Theirs<V>;
    // @ts-expect-error
    ({ html, plain: '' }) satisfies Ours<V>;
  };
  <A extends { a: 1 }, B extends { b: 2 }>(either: XOR<A, B> | ExclusiveUnion<A | B>) => either satisfies A | B;
});

test('RequireAtLeastOne is AtLeastOneOf', () => {
  <V>(html: V[]) => {
    ({ html }) satisfies RequireAtLeastOne<Body<V>, Keys> satisfies AtLeastOneOf<Body<V>, Keys>;
    ({ html, plain: '' }) satisfies RequireAtLeastOne<Body<V>, Keys> satisfies AtLeastOneOf<Body<V>, Keys>;
    // @ts-expect-error
    ({}) satisfies RequireAtLeastOne<Body<V>, Keys>;
    // @ts-expect-error
    ({}) satisfies AtLeastOneOf<Body<V>, Keys>;
  };
  <T extends Body>(base: T, patch: RequireAtLeastOne<T, Keys> | AtLeastOneOf<T, Keys>) => {
    patch.plain satisfies string | undefined;
    ({ ...base, ...patch }) satisfies T;
  };
});

test('but it cannot be built from a bare T', () => {
  <T extends Body>(body: T) => {
    body satisfies RequireAtLeastOne<T, Keys>;
    // @ts-expect-error
    body satisfies AtLeastOneOf<T, Keys>;
    body as AtLeastOneOf<T, Keys>;
  };
});

test('RequireOneOrNone is AtMostOneNotNull', () => {
  <V>(html: V[]) => {
    ({ html }) satisfies RequireOneOrNone<Body<V>, Keys> satisfies AtMostOneNotNull<Body<V>, Keys>;
    ({}) satisfies RequireOneOrNone<Body<V>, Keys> satisfies AtMostOneNotNull<Body<V>, Keys>;
    // @ts-expect-error
    ({ html, plain: '' }) satisfies RequireOneOrNone<Body<V>, Keys>;
    // @ts-expect-error
    ({ html, plain: '' }) satisfies AtMostOneNotNull<Body<V>, Keys>;
  };
  <T extends Body>(body: RequireOneOrNone<T, Keys> | AtMostOneNotNull<T, Keys>) => body.plain?.length;
});

test('RequireExactlyOne is ExactlyOneNotNull', () => {
  <V>(html: V[], body: RequireExactlyOne<Body<V>, Keys> | ExactlyOneNotNull<Body<V>, Keys>) => {
    ({ html }) satisfies RequireExactlyOne<Body<V>, Keys> satisfies ExactlyOneNotNull<Body<V>, Keys>;
    (body.html ?? body.plain) satisfies V[] | string;
    // @ts-expect-error
    ({}) satisfies RequireExactlyOne<Body<V>, Keys>;
    // @ts-expect-error
    ({}) satisfies ExactlyOneNotNull<Body<V>, Keys>;
  };
});

test('but null counts as absent', () => {
  type Pair = { a: 1 | null; b: 2 | null };
  ({ a: null }) satisfies RequireAtLeastOne<Pair, 'a' | 'b'>;
  // @ts-expect-error
  ({ a: null }) satisfies AtLeastOneOf<Pair>;
  ({ a: 1, b: null }) satisfies AtMostOneNotNull<Pair> satisfies ExactlyOneNotNull<Pair>;
  // @ts-expect-error
  ({ a: 1, b: null }) satisfies RequireOneOrNone<Pair, 'a' | 'b'>;
});

test('and a key that was left out may be read as null', () => {
  some<RequireOneOrNone<Body, Keys>>().plain satisfies string | undefined;
  // @ts-expect-error
  some<AtMostOneNotNull<Body>>().plain satisfies string | undefined;
});

test('and a required key that takes null must be written', () => {
  type Pair = { a: 1 | null; b: 2 | null };
  ({ a: 1 }) satisfies RequireOneOrNone<Pair, 'a' | 'b'>;
  // @ts-expect-error
  ({ a: 1 }) satisfies AtMostOneNotNull<Pair>;
});

test('and with generic keys the other members are out of reach', () => {
  <T, K extends keyof T>() => {
    some<RequireOneOrNone<T, K> | RequireExactlyOne<T, K>>() satisfies Omit<T, K>;
    // @ts-expect-error
    some<AtMostOneNotNull<T, K>>() satisfies Omit<T, K>;
    // @ts-expect-error
    some<ExactlyOneNotNull<T, K>>() satisfies Omit<T, K>;
  };
});
