import { runInNewContext } from 'node:vm';

/** Values that are present, however falsy or empty. */
export const PRESENT = [0, -0, NaN, '', false, 0n, [], {}];

export const ABSENT = [null, undefined];

/** Options for every property test, so that a failure can be repeated. */
export const SEEDED = { seed: 20240305, numRuns: 1000 };

/** The value of an expression, made in another realm. */
export const foreign = (source) => runInNewContext(`(${source})`);

export const unreachable = () => {
  throw new Error('This should not be called');
};

/** What a function throws. */
export function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** An endless source that records how far it was read and whether it was closed. */
export function watched(itemAt, isAsync = false) {
  const state = { read: 0, closed: false };
  function* items() {
    try {
      for (;;) yield itemAt(state.read++);
    } finally {
      state.closed = true;
    }
  }
  return { state, source: isAsync ? streamOf(items()) : items() };
}

export async function* streamOf(items) {
  yield* items;
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

/** The ways that a text arrives when it is pasted. */
export const pasted = (text) => [
  `\ufeff${text}`,
  `\u00a0${text}\u202f`,
  `${text}\r\n`,
  `\t${text} `,
  `\u200e${text}`,
  text.toUpperCase(),
  text.toLowerCase(),
  text.replace(/^-/, '\u2212'),
  text.replaceAll(' ', '\u00a0'),
];
