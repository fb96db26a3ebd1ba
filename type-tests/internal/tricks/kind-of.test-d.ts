import { expectTypeOf } from 'expect-type';
import { test } from 'vitest';
import type { Refilled } from '../../../src/deep/container-types.js';
import type { KindOf } from '../../../src/deep/kind-of.js';
import type { Book, Vault } from '../../fixtures.js';

test('a literal type fits an index signature for symbols, and an interface does not', () => {
  expectTypeOf<[KindOf<{ id: 1 }>, KindOf<Book>]>().toEqualTypeOf<['literal', 'named']>();
});

test('a mapped type is handed never for a key that is not public', () => {
  class Counter {
    #count = 0;
    next = () => ++this.#count;
  }
  expectTypeOf<[KindOf<Vault>, KindOf<Counter>]>().toEqualTypeOf<['leaf', 'leaf']>();
});

test('a host is found by its keys, without a look at the members of other types', () => {
  interface Own {
    id: 1;
    kind: KindOf<Own>;
  }
  expectTypeOf<[KindOf<URL>, Own['kind']]>().toEqualTypeOf<['leaf', 'named']>();
});

type Endless<T> = T extends unknown[] ? Refilled<T, { item: Endless<T> }> : never;

test('the item of a container is worked out only on demand', () => {
  expectTypeOf<Endless<1[]>[0][0]['length']>().toEqualTypeOf<number>();
});
