import { readMember, type Members } from '../core/members.js';
import { elementsOf } from './elements-of.js';
import { stepsOf, type Path } from './path.js';

/** A test of one value. */
export type Test = (value: unknown) => boolean;

/** The reader of paths: a test that a value is present, and so is each step of each path. It parses them once. */
export function testOf(paths: readonly Path[]): Test {
  const tests = paths
    .map(stepsOf)
    .map((steps): Test =>
      steps.some((step) => step === '*' || step in {})
        ? (value) => followAll(value, steps)
        : (value) => follow(value, steps),
    );
  return tests.length === 1 ? (tests[0] as Test) : (value) => value != null && tests.every((test) => test(value));
}

function follow(value: unknown, steps: readonly PropertyKey[]): boolean {
  for (let index = 0; value != null && index < steps.length; index++)
    value = (value as Members)[steps[index] as PropertyKey];
  return value != null;
}

// A level at a time, so that a value that many parents share is read once.
function followAll(root: unknown, steps: readonly PropertyKey[]): boolean {
  let level = new Set([root]);
  for (const step of steps) {
    const next = new Set();
    for (const value of level) {
      if (value == null) return false;
      for (const child of step === '*' ? elementsOf(value) : [readMember(value, step)]) {
        if (child == null) return false;
        next.add(child);
      }
    }
    level = next;
  }
  return true;
}
