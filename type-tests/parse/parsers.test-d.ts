import { expectTypeOf } from 'expect-type';
import { mapNotNull, type Nullish } from 'nullwise';
import {
  tryParseBigInt,
  tryParseBoolean,
  tryParseChar,
  tryParseDate,
  tryParseDateTimeOffset,
  tryParseDecimal,
  tryParseDuration,
  tryParseInt,
  tryParseNumber,
  tryParseUuid,
  type DateTimeOffset,
} from 'nullwise/parse';
import { test } from 'vitest';
import { some } from '../fixtures.js';

test('each takes nullable text, and can be handed to map', () => {
  const texts = some<(string | Nullish)[]>();
  expectTypeOf(texts.map(tryParseBoolean)).toEqualTypeOf<(boolean | undefined)[]>();
  expectTypeOf(texts.map(tryParseChar)).toEqualTypeOf<(string | undefined)[]>();
  expectTypeOf(texts.map(tryParseUuid)).toEqualTypeOf<(string | undefined)[]>();
  expectTypeOf(texts.map(tryParseInt)).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(texts.map(tryParseBigInt)).toEqualTypeOf<(bigint | undefined)[]>();
  expectTypeOf(texts.map(tryParseNumber)).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(texts.map(tryParseDecimal)).toEqualTypeOf<(string | undefined)[]>();
  expectTypeOf(texts.map(tryParseDate)).toEqualTypeOf<(Date | undefined)[]>();
  expectTypeOf(texts.map(tryParseDateTimeOffset)).toEqualTypeOf<(DateTimeOffset | undefined)[]>();
  expectTypeOf(texts.map(tryParseDuration)).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(mapNotNull(texts, tryParseInt)).toEqualTypeOf<number[]>();
});

test('refuses a wrong option', () => {
  tryParseInt('', { kind: 'uint8', locale: 'de' });
  // @ts-expect-error
  tryParseInt('', { kind: 'float32' });
  tryParseNumber('', { kind: 'float32' });
  // @ts-expect-error
  tryParseNumber('', { kind: 'uint8' });
  tryParseUuid('', { format: ['N', 'D'] });
  // @ts-expect-error
  tryParseUuid('', { format: ['N', 'Q'] });
  tryParseDate('', { format: ['o', 'r'] as const });
  tryParseDate('', { locale: 'de' });
  // @ts-expect-error
  tryParseDuration('', { locale: 'de' });
  tryParseBigInt('', { radix: 16 });
  // @ts-expect-error
  tryParseBigInt('', { radix: 'hex' });
  tryParseInt('', { radix: 2 });
  // @ts-expect-error
  tryParseNumber('', { radix: 2 });
  tryParseNumber('', { currency: 'USD' });
  tryParseDecimal('', { currency: 'USD', locale: undefined });
  // @ts-expect-error
  tryParseInt('', { currency: 'USD' });
});

test('refuses what is not text', () => {
  tryParseInt('1');
  // @ts-expect-error
  tryParseInt(1);
});
