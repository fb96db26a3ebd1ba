/** Throws for an option that the caller got wrong. */
export function refuse(option: string, value: unknown): never {
  throw new RangeError(`Invalid ${option}: ${String(value)}`);
}

/** The options, which may only have the given names. A number in their place is the index that `Array.map` passes. */
export function optionsOf<Options extends object>(
  options: Options | number | undefined,
  ...names: (keyof Options)[]
): Partial<Options> {
  if (options == null || typeof options === 'number') return {};
  if (typeof options !== 'object') refuse('options', options);
  for (const name of Object.keys(options)) if (!names.includes(name as keyof Options)) refuse('option', name);
  return options;
}

/** The `format` option as a list. */
export function formatsOf(format: string | readonly string[]): string[] {
  const formats = [format].flat();
  return formats.length && formats.every((each) => each && typeof each === 'string')
    ? formats
    : refuse('format', format);
}

/** The `locale` option, if `Intl` knows it. For one that it does not know, `Intl` would use the machine's. */
export function known(locale: string): string {
  return Intl.NumberFormat.supportedLocalesOf(locale)[0] ?? refuse('locale', locale);
}

/** Remembers the results of `make`, since asking `Intl` costs far more than parsing. It forgets them all at 100. */
export function cached<Result>(make: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    if (results.size > 99) results.clear();
    if (!results.has(key)) results.set(key, make(key));
    return results.get(key) as Result;
  };
}
