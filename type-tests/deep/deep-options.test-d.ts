import { expectTypeOf } from 'expect-type';
import { nullToUndefined, omitNullishDeep, undefinedToNull, type DeepOptions } from 'nullwise';
import { test } from 'vitest';
import { some, Vault, type Book } from '../fixtures.js';

declare abstract class Entity {
  protected touched: boolean;
  save(): void;
}
declare class Post extends Entity {
  title: string | null;
  draft: string | undefined;
  vault: Vault;
  replies: Post[];
}

test('a class with private members is entered if it or a base is named', () => {
  const post = nullToUndefined(new Post(), { classes: [Entity] });
  expectTypeOf(post.title).toEqualTypeOf<string | undefined>();
  expectTypeOf(post.replies.map((reply) => reply.title)).toEqualTypeOf<(string | undefined)[]>();
  expectTypeOf(post.vault).toEqualTypeOf<Vault>();
  expectTypeOf(post.save).toEqualTypeOf<() => void>();
  expectTypeOf(undefinedToNull(new Post(), { classes: [Post] }).draft).toEqualTypeOf<string | null>();
  expectTypeOf(omitNullishDeep(new Post(), { classes: [Post, Vault] }).vault.label).toEqualTypeOf<string | undefined>();
});

test('and stays whole otherwise', () => {
  expectTypeOf(nullToUndefined(new Post())).toEqualTypeOf<Post>();
  expectTypeOf(nullToUndefined(new Post(), { classes: [] })).toEqualTypeOf<Post>();
  expectTypeOf(nullToUndefined(new Post(), { classes: [Vault] })).toEqualTypeOf<Post>();
  expectTypeOf([new Post()].map(nullToUndefined)).toEqualTypeOf<Post[]>();
});

test('options whose type does not say which classes they name leave plain data exact', () => {
  expectTypeOf(nullToUndefined(some<Book>(), some<DeepOptions>()).title).toEqualTypeOf<string | undefined>();
});

test('only classes can be named', () => {
  nullToUndefined(1, { classes: [Post] });
  // @ts-expect-error
  nullToUndefined(1, { classes: [new Post()] });
  // @ts-expect-error
  nullToUndefined(1, { clases: [Post] });
});
