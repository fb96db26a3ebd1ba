import { expectTypeOf } from 'expect-type';
import { hasAtMostOneNotNull, type AtMostOneNotNull } from 'nullwise';
import { test } from 'vitest';
import { some, type Vault } from '../fixtures.js';

type Contact = { readonly id: number; mail: string | null; phone: string | undefined };

test('gives the correlated type, and failure proves nothing', () => {
  const contact = some<Contact | null>();
  if (hasAtMostOneNotNull(contact, 'mail', 'phone'))
    expectTypeOf(contact).toEqualTypeOf<AtMostOneNotNull<Contact, 'mail' | 'phone'>>();
  else expectTypeOf(contact).toEqualTypeOf<Contact | null>();
});

test('optional members', () => {
  type Form = { mail?: string; phone?: string };
  const form = some<Form>();
  if (hasAtMostOneNotNull(form, 'mail', 'phone')) expectTypeOf(form).toExtend<AtMostOneNotNull<Form> & Form>();
  else expectTypeOf(form).toEqualTypeOf<Form>();
});

test('a class keeps its identity', () => {
  const vault = some<Vault>();
  if (hasAtMostOneNotNull(vault, 'label')) expectTypeOf(vault.lock()).toExtend<Vault>();
  else expectTypeOf(vault).toEqualTypeOf<Vault>();
});

test('a key that is one of several proves only that the value is present', () => {
  const contact = some<Contact | null>();
  if (hasAtMostOneNotNull(contact, some<'mail' | 'phone'>())) expectTypeOf(contact.mail).toEqualTypeOf<string | null>();
  else expectTypeOf(contact).toEqualTypeOf<Contact | null>();
});

test('so does a list of keys', () => {
  const contact = some<Contact | null>();
  if (hasAtMostOneNotNull(contact, ...some<('mail' | 'phone')[]>()))
    expectTypeOf(contact.mail).toEqualTypeOf<string | null>();
  else expectTypeOf(contact).toEqualTypeOf<Contact | null>();
});

test('a value that may fail although its type fits stays in the false branch', () => {
  const loose = some<{ a: any; b: any }>();
  if (hasAtMostOneNotNull(loose, 'a', 'b')) expectTypeOf(loose.a).toEqualTypeOf<any>();
  else expectTypeOf(loose).toEqualTypeOf<{ a: any; b: any }>();
  const counts = some<Record<string, number>>();
  if (hasAtMostOneNotNull(counts, 'a', 'b')) expectTypeOf(counts).toExtend<Record<string, number | undefined>>();
  else expectTypeOf(counts).toEqualTypeOf<Record<string, number>>();
  const anything = some<any>();
  if (hasAtMostOneNotNull(anything, 'a')) expectTypeOf(anything).toEqualTypeOf<any>();
  else expectTypeOf(anything).toEqualTypeOf<any>();
});

test('a typo, a path or no key at all is refused', () => {
  hasAtMostOneNotNull(some<Contact>(), 'mail', 'phone');
  // @ts-expect-error
  hasAtMostOneNotNull(some<Contact>(), 'mail', 'fone');
  // @ts-expect-error
  hasAtMostOneNotNull(some<Contact>(), 'mail.length');
  // @ts-expect-error
  hasAtMostOneNotNull(some<Contact>());
});
