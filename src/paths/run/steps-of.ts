import { isKey } from '../../objects/members.js';
import type { Path } from '../path.js';

/** The steps of a path, at run time. */
export function stepsOf(path: Path): readonly PropertyKey[] {
  if (typeof path === 'string') return path.split('.');
  // The copy keeps a guard from changing with the array that it was made from.
  const steps: unknown[] = Array.isArray(path) ? [...path] : [path];
  if (steps.every(isKey)) return steps;
  throw new TypeError('A path is a key or an array of keys');
}
