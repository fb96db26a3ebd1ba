/** The text that `make` gives for each index below `count`, joined by `glue`. */
export const times = (count: number, make: (index: number) => string, glue: string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join(glue);
