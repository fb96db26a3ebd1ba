import { refuse } from '../options.js';

const PREFIXES: Partial<Record<number, string>> = { 2: '0b', 8: '0o', 16: '0x' };

/** Reads clean text as a whole number in a base, with a sign and that base's prefix if it has them. */
export function readInRadix(text: string, radix: number): bigint | undefined {
  if (!Number.isInteger(radix) || radix < 2 || radix > 36) refuse('radix', radix, 'use a whole number from 2 to 36');
  const unsigned = text.replace(/^[+-]/, '');
  const prefix = PREFIXES[radix] ?? '';
  const written = unsigned.startsWith(prefix) ? unsigned.slice(prefix.length) : unsigned;
  const digits = Array.from(written, (digit) => parseInt(digit, radix));
  if (digits.length === 0 || digits.includes(NaN)) return undefined;

  const base = BigInt(radix);
  const magnitude = digits.reduce((value, digit) => value * base + BigInt(digit), 0n);
  return text.startsWith('-') ? -magnitude : magnitude;
}
