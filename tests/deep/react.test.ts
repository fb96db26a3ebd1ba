import { nullToUndefined, omitNullishDeep, omitUndefinedDeep, undefinedToNull } from 'nullwise';
import { describe, expect, test } from 'vitest';
import { foreign, unreachable } from '../fixtures.js';

const CONVERTERS = { nullToUndefined, undefinedToNull, omitNullishDeep, omitUndefinedDeep };
const $$typeof = Symbol('any');

describe.each(Object.entries(CONVERTERS))('%s', (_, convert) => {
  test('leaves whole any object whose $$typeof is a symbol, wherever it stands', async () => {
    const sources = [
      { $$typeof },
      foreign('{ $$typeof: Symbol() }'),
      Object.defineProperty({}, '$$typeof', { value: $$typeof }),
      Object.defineProperty({}, '$$typeof', { get: () => $$typeof }),
      new Proxy({ $$typeof }, {}),
      ...[Object.create(null), [], new Map(), new Set(), Promise.resolve()].map((it) =>
        Object.assign(it, { $$typeof }),
      ),
    ];
    for (const source of sources) {
      const copy = convert({ source, list: [source], map: new Map([[0, source]]), set: new Set([source]) });
      const [awaited] = await convert(Promise.resolve([source]));
      for (const found of [convert(source), copy.source, copy.list[0], copy.map.get(0), ...copy.set, awaited])
        expect(found === source).toBe(true);
    }
  });

  test('does so even if the options name its class', () => {
    class WithField {
      $$typeof = $$typeof;
      render() {}
    }
    class WithGetter {
      get $$typeof() {
        return $$typeof;
      }
    }
    for (const source of [new WithField(), new WithGetter(), { $$typeof }])
      expect(convert(source, { classes: [WithField, WithGetter, Object] })).toBe(source);
  });

  test('converts an object whose $$typeof is anything else', () => {
    for (const value of ['text', 0xeac7, null, undefined, { none: null, unset: undefined }]) {
      const { mark, ...rest } = convert({ mark: value, none: null, unset: undefined });
      const { $$typeof, ...others } = convert({ $$typeof: value, none: null, unset: undefined });
      expect([$$typeof, others]).toStrictEqual([mark, rest]);
    }
    for (const empty of [[], new Map(), new Set()]) {
      const source = Object.assign(empty, { $$typeof: 'text' });
      expect([convert(source) === source, convert(source).$$typeof]).toStrictEqual([false, 'text']);
    }
  });

  test('converts a proxy that refuses, or makes up, the members that it lacks', () => {
    const data = { none: null, unset: undefined };
    const isKnown = (key) => typeof key === 'symbol' || key in data;
    const handlers = [
      { get: (target, key) => (isKnown(key) ? target[key] : unreachable()) },
      { get: (target, key) => (isKnown(key) ? target[key] : Symbol(key)) },
    ];
    for (const handler of handlers) expect(convert(new Proxy(data, handler))).toStrictEqual(convert(data));
  });
});
