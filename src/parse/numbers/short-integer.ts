/** Any number of so many digits is a safe integer. */
const MAX_DIGITS = 15;
const ZERO = 48;

/** Reads a few ASCII digits, with or without a minus, which is what most integers are. */
export function readShortInteger(text: string): number | undefined {
  const start = text[0] === '-' ? 1 : 0;
  if (text.length === start || text.length - start > MAX_DIGITS) return undefined;

  let value = 0;
  for (let index = start; index < text.length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  // Negating would turn `-0` into a negative zero.
  return start === 0 ? value : 0 - value;
}
