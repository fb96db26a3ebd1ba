import { nullToUndefined, omitNullishDeep, omitUndefinedDeep, undefinedToNull } from 'nullwise';
import { expect, test } from 'vitest';

class Entity {
  gone = undefined;
  empty = null;
  keys() {
    return Object.keys(this);
  }
}
class Post extends Entity {}
class Wallet {
  empty = null;
  open() {}
}

const CONVERTERS = [
  [nullToUndefined, { gone: undefined, empty: undefined }],
  [undefinedToNull, { gone: null, empty: null }],
  [omitNullishDeep, {}],
  [omitUndefinedDeep, { empty: null }],
];

test.each(CONVERTERS)('%o enters a named class and its subclasses, and no other', (convert, members) => {
  const source = { post: new Post(), wallet: new Wallet() };
  const { post, wallet } = convert(source, { classes: [Entity] });
  expect([post instanceof Post, { ...post }, post.keys()]).toStrictEqual([true, members, Object.keys(members)]);
  expect(wallet).toBe(source.wallet);
  expect(source.post).toStrictEqual(new Post());

  const base = new Entity();
  expect(convert(base, { classes: [Post] })).toBe(base);
  for (const options of [undefined, {}, { classes: [] }]) expect(convert(base, options)).toBe(base);
});

test.each(CONVERTERS)('%o goes to map', (convert, members) => {
  expect([{ ...new Entity() }, { ...new Entity() }].map(convert)).toStrictEqual([members, members]);
});

test.each(CONVERTERS)('%o ignores a second argument that has no classes', (convert, members) => {
  const post = new Post();
  for (const other of [[Post], Post, 'classes', null, { clases: [Post] }, { classes: undefined }]) {
    expect(convert(post, other)).toBe(post);
    expect(convert({ ...post }, other)).toStrictEqual(members);
  }
});

test.each(CONVERTERS)('%o refuses wrong classes', (convert) => {
  for (const options of [Post, 'Post', null, [new Post()], [Post, null], [() => {}]].map((classes) => ({ classes })))
    expect(() => convert({}, options)).toThrow('Expected the options { classes }');
});

test('a subclass of Map with methods is entered, and a built-in stays whole', () => {
  class Registry extends Map {
    first() {
      return [...this.values()][0];
    }
  }
  expect(undefinedToNull(new Registry([['a', undefined]]), { classes: [Registry] }).first()).toBe(null);
  const date = new Date(0);
  expect(nullToUndefined(date, { classes: [Date] })).toBe(date);
});
