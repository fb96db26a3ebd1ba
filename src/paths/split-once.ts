import { stepsOf, type Path } from './path.js';

const CAPACITY = 100;

const recent = /* @__PURE__ */ new Map<string, Path>();

/**
 * The same path, with a string split into its steps. They are kept for a guard that is called once for each row. It
 * starts afresh when full, since paths may come from users.
 */
export function splitOnce(path: Path): Path {
  if (typeof path !== 'string') return path;
  let steps = recent.get(path);
  if (steps === undefined) {
    steps = stepsOf(path);
    if (recent.size === CAPACITY) recent.clear();
    recent.set(path, steps);
  }
  return steps;
}
