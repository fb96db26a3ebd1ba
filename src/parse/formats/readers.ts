/** Gives each stretch of `text` from `start` that a token could stand for. */
export type TokenReader = (text: string, start: number) => string[];

const LEADING_DIGITS = /^\d*/;

/** Reads from `min` to `max` characters that match `pattern`. */
export function matching(pattern: RegExp, min: number, max: number): TokenReader {
  return (text, start) => {
    const found = [];
    for (let length = min; length <= max; length++) {
      const stretch = text.slice(start, start + length);
      if (stretch.length === length && pattern.test(stretch)) found.push(stretch);
    }
    return found;
  };
}

/** Reads from `min` to `max` digits. It looks at the run once, so a long one takes linear time. */
export function digits(min: number, max: number): TokenReader {
  return (text, start) => {
    const [run = ''] = LEADING_DIGITS.exec(text.slice(start, start + max)) ?? [];
    const found = [];
    for (let length = min; length <= run.length; length++) found.push(run.slice(0, length));
    return found;
  };
}

/** Reads one of some words. */
export function oneOf(words: readonly string[]): TokenReader {
  const distinct = [...new Set(words)];
  return (text, start) => distinct.filter((word) => text.startsWith(word, start));
}
