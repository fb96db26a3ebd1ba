import fc from 'fast-check';
import { tryParseBoolean, tryParseChar, tryParseUuid } from 'nullwise/parse';
import { expect, test } from 'vitest';
import { SEEDED } from '../fixtures.js';

const UUID = '0f8fad5b-d9cb-469f-a165-70867728950e';
const layoutsOf = (uuid) => {
  const [a, b, c, ...rest] = uuid.split('-');
  return {
    N: uuid.replaceAll('-', ''),
    D: uuid,
    B: `{${uuid}}`,
    P: `(${uuid})`,
    X: `{0x${a},0x${b},0x${c},{${rest
      .join('')
      .match(/../g)
      .map((byte) => `0x${byte}`)}}}`,
  };
};

test('booleans are the two words', () => {
  expect(['true', 'FALSE', 'on', '1', 'true false', 'tru'].map(tryParseBoolean)).toStrictEqual([
    true,
    false,
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});

test('any code point is a character', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }), (char) => {
      expect([char, `\ufeff${char}\r\n`, `${char}x`.replace(/^\ufeff/, 'x')].map(tryParseChar)).toStrictEqual([
        char,
        char,
        undefined,
      ]);
    }),
    SEEDED,
  );
  expect(['\n', '\ud83d', 'e\u0301', 'a '].map(tryParseChar)).toStrictEqual(['\n', undefined, undefined, undefined]);
});

test('an empty line is no character', () => {
  for (const text of ['\r\n', '\ufeff\r\n', '\r\n\r\n'])
    expect(tryParseChar(text), JSON.stringify(text)).toBeUndefined();
  expect(['\r', '\ufeff', ' \r\n'].map(tryParseChar)).toStrictEqual(['\r', '\ufeff', ' ']);
});

test('a UUID round-trips through each layout, and a format admits only its own', () => {
  fc.assert(
    fc.property(fc.uuid(), (uuid) => {
      for (const [layout, text] of Object.entries(layoutsOf(uuid))) {
        expect(tryParseUuid(text.toUpperCase())).toBe(uuid);
        expect([...'NDBPX'].filter((format) => tryParseUuid(text, { format }))).toStrictEqual([layout]);
      }
    }),
    { ...SEEDED, numRuns: 200 },
  );
  expect(tryParseUuid(`{${UUID}}`, { format: ['n', 'b'] })).toBe(UUID);
});

test('a UUID with any one character missing is refused', () => {
  for (const text of Object.values(layoutsOf(UUID))) {
    for (let at = 0; at < text.length; at++)
      expect(tryParseUuid(text.slice(0, at) + text.slice(at + 1))).toBeUndefined();
  }
});

test('a URN is refused', () => {
  expect(tryParseUuid(`urn:uuid:${UUID}`)).toBeUndefined();
});
