/**
 * One spelling for a word and its capitals in any language, which lower case alone is not: Turkish has an `i` with a
 * dot and one without, Greek capitals drop their accents, and `ß` becomes `SS`.
 */
export function caseless(text: string): string {
  return text
    .toUpperCase()
    .toLowerCase()
    .normalize('NFD')
    .replace(/i\u0307/g, 'i')
    .replace(/ς/g, 'σ')
    .replace(/([α-ω])[\u0301\u0308]+/g, '$1')
    .normalize();
}
