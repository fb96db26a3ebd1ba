/** Throws for an option that the caller got wrong. */
export function refuse(option: string, value: unknown): never {
  throw new RangeError(`Invalid ${option}: ${value}`);
}

/** The options, which may only have the given names. A number in their place is the index that `Array.map` passes. */
export function optionsOf<Options extends object>(
  options: Options | number | undefined,
  ...names: string[]
): Partial<Options> {
  if (typeof options === 'string') refuse('option', options);
  for (const name in options as object) if (!names.includes(name)) refuse('option', name);
  return Object(options) as Partial<Options>;
}

/** What `compile` makes of each format in the `format` option. */
export function formatsOf<Compiled>(
  option: string | readonly string[],
  compile: (format: string) => Compiled | undefined,
): Compiled[] {
  const formats = [option].flat();
  if (!formats.length) refuse('format', option);
  return formats.map((format) => (typeof format === 'string' && compile(format)) || refuse('format', format));
}
