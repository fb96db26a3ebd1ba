import { nullToUndefined, omitNullishDeep, omitUndefinedDeep, undefinedToNull } from 'nullwise';
import { maybe } from 'nullwise/maybe';
import { expect, test } from 'vitest';
import { printed } from '../child.js';
import { foreign, unreachable } from '../fixtures.js';

const CONVERTERS = [nullToUndefined, undefinedToNull, omitNullishDeep, omitUndefinedDeep];
const TAGS = ['Array', 'Map', 'Set', 'Promise', 'Date', 'RegExp'];

/** Objects that have the tag of a built-in, each in another way. */
function lookAlikes(tag) {
  class WithGetter {
    size = 0;
    get [Symbol.toStringTag]() {
      return tag;
    }
    then = unreachable;
    [Symbol.iterator] = unreachable;
  }
  const { [tag]: Namesake } = { [tag]: class {} };
  Object.defineProperty(Namesake.prototype, Symbol.toStringTag, { value: tag, configurable: true });
  return [
    new WithGetter(),
    new Namesake(),
    Object.create({ [Symbol.toStringTag]: tag }),
    { [Symbol.toStringTag]: tag },
  ];
}

test.each(TAGS)('an object that only calls itself %s stays whole', (tag) => {
  for (const convert of CONVERTERS) {
    for (const source of lookAlikes(tag)) expect(convert([source])[0] === source).toBe(true);
  }
});

test('so does one that only has the prototype of a collection', () => {
  for (const source of [Object.create(Map.prototype), Object.create(Set.prototype)])
    expect(nullToUndefined(source) === source).toBe(true);
});

test.each(TAGS)('let copies an object that only calls itself %s as it does any instance', (tag) => {
  for (const source of lookAlikes(tag)) {
    const { value } = maybe(source).let('extra', () => 0);
    expect(Object.getPrototypeOf(value) === Object.getPrototypeOf(source)).toBe(true);
    expect(Object.getOwnPropertyNames(value)).toStrictEqual([...Object.getOwnPropertyNames(source), 'extra']);
  }
});

test('let copies the contents of a real one from another realm', () => {
  const sources = foreign('[new Map([[1, 2]]), new Set([3]), new Date(4), /a/g]');
  const [map, set, date, pattern] = sources.map((source) => maybe(source).let('extra', () => 0).value);
  expect([map.get(1), set.has(3), date.getTime(), String(pattern)]).toStrictEqual([2, true, 4, '/a/g']);
});

test('a subclass from another realm is entered', async () => {
  const [map, later] = nullToUndefined(
    foreign('[new (class extends Map {})([[1, null]]), (class extends Promise {}).resolve(null)]'),
  );
  expect([map.has(1), map.get(1), await later]).toStrictEqual([true, undefined, undefined]);
});

test('a proxy that passes every call on to a real collection is entered', () => {
  const get = (target, key) => (typeof target[key] === 'function' ? target[key].bind(target) : target[key]);
  const [map, set] = nullToUndefined([new Map([[1, null]]), new Set([null])].map((real) => new Proxy(real, { get })));
  expect([[...map], [...set]]).toStrictEqual([[[1, undefined]], [undefined]]);
});

test('a raw JSON value stays whole, and an object of its shape does not', async () => {
  const program = `
    const raw = JSON.rawJSON('12345678901234567890');
    const alike = Object.freeze(Object.assign(Object.create(null), { rawJSON: null }));
    const converters = [N.nullToUndefined, N.undefinedToNull, N.omitNullishDeep, N.omitUndefinedDeep];
    return [converters.map((convert) => JSON.stringify(convert({ id: raw }))), N.omitNullishDeep(alike)];`;
  const flags = 'rawJSON' in JSON ? [] : ['--harmony-json-parse-with-source'];
  expect(await printed(program, { flags })).toStrictEqual([Array(4).fill('{"id":12345678901234567890}'), {}]);
});
