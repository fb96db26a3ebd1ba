/** Gives each stretch of `text` from `start` that a token could stand for. */
export type Reader = (text: string, start: number) => string[];

/** Reads from `min` to `max` digits. */
export function digits(min: number, max: number): Reader {
  return (text, start) => {
    const found = min === 0 ? [''] : [];
    for (let length = 1; length <= max && isDigit(text.charAt(start + length - 1)); length++) {
      if (length >= min) found.push(text.slice(start, start + length));
    }
    return found;
  };
}

/** Reads one of some words. */
export function oneOf(words: readonly string[]): Reader {
  const distinct = [...new Set(words)];
  return (text, start) => distinct.filter((word) => text.startsWith(word, start));
}

/** Reads what matches all of `pattern`, which is `longest` characters at most. */
export function matching(pattern: RegExp, longest: number): Reader {
  return (text, start) => {
    const ahead = text.slice(start, start + longest);
    const stretches = Array.from({ length: ahead.length + 1 }, (_, length) => ahead.slice(0, length));
    return stretches.filter((stretch) => pattern.test(stretch));
  };
}

function isDigit(char: string): boolean {
  return char >= '0' && char <= '9';
}
