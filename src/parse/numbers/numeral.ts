/** A number as written, with ASCII digits and no group separators. */
export interface Numeral {
  /** All of it, in a form that `Number` reads. */
  text: string;
  whole: string;
  /** The digits after the point, which are none in `5.`. It is absent if there is no point. */
  fraction: string | undefined;
  exponent: string | undefined;
}

/** Reads clean text as a number. */
export type NumeralReader = (text: string) => Numeral | undefined;

const NUMERAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/;

/** Reads a number with a dot and no groups. */
export function readPlainNumeral(text: string): Numeral | undefined {
  const match = NUMERAL.exec(text);
  if (match === null) return undefined;
  const [, whole = '', fraction, exponent] = match;
  return { text, whole, fraction, exponent };
}
