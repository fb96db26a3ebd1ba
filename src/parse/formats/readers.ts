/** Gives each stretch of `text` from `start` that a token could stand for. */
export type Reader = (text: string, start: number) => string[];

/** Reads from `min` to `max` digits. */
export function digits(min: number, max: number): Reader {
  return (text, start) => {
    const found = [];
    for (let length = 0; length <= max; length++) {
      if (length >= min) found.push(text.slice(start, start + length));
      if (!isDigit(text.charAt(start + length))) break;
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
    const found = [];
    for (let length = 0; length <= longest && start + length <= text.length; length++) {
      const stretch = text.slice(start, start + length);
      if (pattern.test(stretch)) found.push(stretch);
    }
    return found;
  };
}

function isDigit(char: string): boolean {
  return char >= '0' && char <= '9';
}
