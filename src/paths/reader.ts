import { isUniversal, readMember, type Members } from '../core/members.js';
import { elementsOf } from './elements-of.js';
import { stepsOf, type Path } from './path.js';

type Steps = readonly PropertyKey[];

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

function followKeys(root: unknown, keys: Steps): boolean {
  let value = root;
  for (const key of keys) {
    if (value == null) return false;
    value = (value as Members)[key];
  }
  return value != null;
}

// A level at a time, so that a value that many parents share is read once.
function followSteps(root: unknown, steps: Steps): boolean {
  if (root == null) return false;
  let parents = new Set<{}>([root]);
  for (const step of steps) {
    const children = new Set<{}>();
    for (const parent of parents) {
      for (const child of childrenOf(parent, step)) {
        if (child == null) return false;
        children.add(child);
      }
    }
    parents = children;
  }
  return true;
}

function childrenOf(parent: {}, step: PropertyKey): Iterable<unknown> {
  return step === '*' ? elementsOf(parent) : [readMember(parent, step)];
}
