import { expectTypeOf } from 'expect-type';
import { disallowNull } from 'nullwise';
import { test } from 'vitest';

test('gives undefined, and takes none', () => {
  const note = disallowNull<string | null>();
  expectTypeOf(note.value).toEqualTypeOf<string | undefined>();
  note.value = '';
  // @ts-expect-error
  note.value = null;
  // @ts-expect-error
  note.value = undefined;
});
