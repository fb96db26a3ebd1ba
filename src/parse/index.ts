/**
 * Parsers that give a value, or `undefined` if the text is not valid. They throw only for a wrong option.
 *
 * @module nullwise/parse
 */
export type { DateTimeOffset } from './date-time-offset.js';
export { tryParseBigInt, type IntegerOptions } from './try-parse-big-int.js';
export { tryParseBoolean } from './try-parse-boolean.js';
export { tryParseChar } from './try-parse-char.js';
export { tryParseDateTimeOffset, type DateOptions } from './try-parse-date-time-offset.js';
export { tryParseDate } from './try-parse-date.js';
export { tryParseDecimal, type DecimalOptions } from './try-parse-decimal.js';
export { tryParseDuration, type DurationOptions } from './try-parse-duration.js';
export { tryParseInt } from './try-parse-int.js';
export { tryParseNumber, type NumberOptions } from './try-parse-number.js';
export { tryParseUuid, type UuidOptions } from './try-parse-uuid.js';
