import { isObject, isUniversal, readMember, type Members } from '../../objects/members.js';
import type { Path } from '../path.js';
import { elementsOf } from './elements-of.js';
import { stepsOf } from './steps-of.js';

type Route = readonly PropertyKey[];

// Half of what a `Set` can hold in V8. To forget an object costs no more than entering it again.
const MAX_SEEN = 2 ** 23;

/** A test of one value. */
export type Test = (value: unknown) => boolean;

/** The reader of paths: a test that a value is present, and so is each step of each path. It parses them once. */
export function testOf(paths: readonly Path[]): Test {
  if (paths.length === 0) return (value) => value != null;
  const tests = paths.map(testOfPath);
  if (tests.length === 1) return tests[0] as Test;
  return (value) => value != null && tests.every((test) => test(value));
}

/** The test of one path. */
export function testOfPath(path: Path): Test {
  const steps = stepsOf(path);
  if (!steps.every(isPlainKey)) return (value) => followSteps(value, steps);
  if (steps.length === 1) return testOfKey(steps[0] as PropertyKey);
  return (value) => followKeys(value, steps);
}

function testOfKey(key: PropertyKey): Test {
  return (value) => value != null && (value as Members)[key] != null;
}

function isPlainKey(step: PropertyKey): boolean {
  return step !== '*' && !isUniversal(step);
}

function followKeys(root: unknown, keys: Route): boolean {
  let value = root;
  for (const key of keys) {
    if (value == null) return false;
    value = (value as Members)[key];
  }
  return value != null;
}

// A `*` at a time, so that an object that many parents share is entered once for each.
function followSteps(root: unknown, steps: Route): boolean {
  const [start = [], ...routes] = splitAtWildcards(steps);
  const first = memberAt(root, start);
  if (first == null) return false;
  let parents: {}[] = [first];
  for (const [level, route] of routes.entries()) {
    const isLast = level === routes.length - 1;
    const children: object[] = [];
    const seen = new Set<object>();
    for (const parent of parents) {
      for (const element of elementsOf(parent)) {
        const child = memberAt(element, route);
        if (child == null) return false;
        // Only what a further `*` will enter takes memory.
        if (isLast || !isObject(child) || seen.has(child)) continue;
        if (seen.size === MAX_SEEN) seen.clear();
        seen.add(child);
        children.push(child);
      }
    }
    parents = children;
  }
  return true;
}

/** The keys before the first `*`, and then those after each. */
function splitAtWildcards(steps: Route): Route[] {
  const routes: PropertyKey[][] = [[]];
  for (const step of steps) {
    if (step === '*') routes.push([]);
    else routes.at(-1)?.push(step);
  }
  return routes;
}

function memberAt(root: unknown, keys: Route): unknown {
  let value = root;
  for (const key of keys) {
    if (value == null) return value;
    value = readMember(value, key);
  }
  return value;
}
