/** Throws for an option that the caller got wrong. */
export function refuse(option: string, value: unknown, reason?: string): never {
  throw new RangeError(`Invalid ${option}: ${String(value)}${reason === undefined ? '' : ` (${reason})`}`);
}

/** Whether a call has no options. A number in their place is the index that `Array.map` passes. */
export function hasNoOptions(options: unknown): options is number | undefined {
  return options === undefined || typeof options === 'number';
}

/** The options, which may only have the given names. */
export function optionsOf<Options extends object>(
  options: Options | number | undefined,
  names: readonly (keyof Options)[],
): Partial<Options> {
  if (hasNoOptions(options)) return {};
  if (typeof options === 'string') refuse('option', options, `use an object: { ${names.join(' } or { ')} }`);
  for (const name in options) if (!names.includes(name)) refuse('option', name, `use ${names.join(', ')}`);
  return options ?? {};
}

/** What `compile` makes of each format in the `format` option. */
export function formatsOf<Compiled>(
  option: string | readonly string[],
  compile: (format: string) => Compiled,
): Compiled[] {
  const formats: readonly unknown[] = Array.isArray(option) ? option : [option];
  if (formats.length === 0) refuse('format', '[]');
  return formats.map((format) => (typeof format === 'string' ? compile(format) : refuse('format', format)));
}
