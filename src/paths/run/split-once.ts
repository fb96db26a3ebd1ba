import { cached } from '../../core/cached.js';
import type { Path } from '../path.js';
import { stepsOf } from './steps-of.js';

const stepsOfText = /* @__PURE__ */ cached<string, Path>(stepsOf);

/** The same path, with a string split into its steps. They are kept for a guard that is called once for each row. */
export function splitOnce(path: Path): Path {
  return typeof path === 'string' ? stepsOfText(path) : path;
}
