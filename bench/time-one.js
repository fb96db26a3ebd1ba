// node bench/time-one.js WORK CONTENDER ROWS
// Times one contender in a process of its own, after it has met other shapes and keys, as it would in an application.
import { WORK } from './contenders.js';

const [work, contender, count] = process.argv.slice(2);
const { input = (rows) => rows, contenders } = WORK[work];

let state = 1;
/** A value, or one time in four `null`, in an order that a branch predictor cannot learn. */
const sometimes = (value) => ((state = (state * 48271) % 2147483647) % 4 ? value : null);

function prepare(length, key, parent) {
  const rows = Array.from({ length }, (_, id) => ({
    id,
    [key]: sometimes('text'),
    note: null,
    [parent]: sometimes({ [key]: sometimes('text') }),
  }));
  const data = input(rows, key);
  return () => contenders[contender](data, key, parent);
}

for (const key of 'pqrstu') await prepare(2000, key, key + key)();

const run = prepare(Number(count), 'title', 'series');
const times = [];
let result;
// At least 3 runs, and up to 40 within a second.
for (const end = performance.now() + 1000; times.length < 3 || (times.length < 40 && performance.now() < end);) {
  const start = performance.now();
  result = await run();
  times.push(performance.now() - start);
}
const peakKb = process.resourceUsage().maxRSS;
const { length } = result.filter((each) => each !== undefined);
console.log(JSON.stringify({ ms: Math.min(...times), peakKb, length }));
