/** The source of a regular expression that matches just `text`. */
export function escape(text: string): string {
  return text.replace(/\W/g, '\\$&');
}

/** A regular expression that must match all of a text. */
export function whole(source: string): RegExp {
  return new RegExp(`^(?:${source})$`, 's');
}
