import { expectTypeOf } from 'expect-type';
import { assignNotNull, type MemberNotNullWhenComplete } from 'nullwise';
import { test } from 'vitest';

test('the body must prove the member', async () => {
  class Link {
    socket: Date | undefined;
    async open(): MemberNotNullWhenComplete<this, 'socket'> {
      assignNotNull(this, { socket: new Date() });
      return this;
    }
    async pretend(): MemberNotNullWhenComplete<this, 'socket'> {
      // @ts-expect-error
      return this;
    }
  }
  expectTypeOf((await new Link().open()).socket).toEqualTypeOf<Date>();
});
