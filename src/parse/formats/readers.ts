/** Gives each stretch of `text` from `start` that a token could stand for. */
export type Reader = (text: string, start: number) => string[];

const DIGITS = /^\d*$/;

/** Reads from `min` to `max` characters that match `pattern`. */
export function matching(pattern: RegExp, min: number, max: number): Reader {
  return (text, start) => {
    const found = [];
    for (let length = min; length <= max; length++) {
      const stretch = text.slice(start, start + length);
      if (stretch.length === length && pattern.test(stretch)) found.push(stretch);
    }
    return found;
  };
}

/** Reads from `min` to `max` digits. */
export function digits(min: number, max: number): Reader {
  return matching(DIGITS, min, max);
}

/** Reads one of some words. */
export function oneOf(words: readonly string[]): Reader {
  const distinct = [...new Set(words)];
  return (text, start) => distinct.filter((word) => text.startsWith(word, start));
}
