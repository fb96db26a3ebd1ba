// A sheet multiplies some subjects by some uses.

/** One small program. */
export interface Cell {
  /** The type, function or combination on trial. */
  subject: string;
  /** The setting and the use. */
  column: string;
  isMisuse: boolean;
  /** One line that stands alone after the prelude. */
  program: string;
}

export interface Sheet {
  name: string;
  /** A row of cells for each subject. */
  rows: Cell[][];
  /** The code that stands for each subject. It shows which exports are on trial. */
  spellings: string[];
  /** The share of the rows that is tried, unless all are asked for. By default it is 1. */
  share?: number;
}

/** Programs, or parts of programs, by name. */
export type Named = Record<string, string>;

/** `type`, which is written for a `T`, with `argument` in place of that. */
export const applied = (type: string, argument: string): string => type.replace(/\bT\b/g, argument);

/** A use in which `type` stands for each `X<…>`. */
export const withType = (use: string, type: string): string =>
  use.replace(/\bX<(\w+)>/g, (_, argument) => applied(type, argument));

/** A cell for each use and each misuse. `write` makes the whole program of one. */
export function cellsOf(subject: string, setting: string, uses: Named, misuses: Named, write: (use: string) => string) {
  return Object.entries({ ...uses, ...misuses }).map(([name, use]): Cell => ({
    subject,
    column: `${setting}: ${name}`,
    isMisuse: name in misuses,
    program: write(use),
  }));
}
