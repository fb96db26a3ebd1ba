// npm run bench
// Prints the tables of docs/performance.md, and fails if a figure is over its limit.
import { cpus } from 'node:os';
import { adoptions } from './adoption.js';
import { checkerCosts } from './checker.js';
import { cliffs } from './cliffs.js';
import { growths } from './growth.js';
import { sizes } from './size.js';
import { speeds } from './speed.js';

const over: string[] = [];

function table(head: string[], rows: (string | number)[][]): void {
  const lines = [head, head.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.map((cell) => cell.toLocaleString('en-US')).join(' | ')} |`,
  );
  console.log(`${lines.join('\n')}\n`);
}

function judge(what: string, figure: number, limit: number): void {
  if (figure > limit) over.push(what);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);

table(
  ['Work', 'nullwise', 'Cheapest peer', 'Ratio', 'Limit'],
  checkerCosts().map(({ work, limit, ours, peers }) => {
    const [[peer, count]] = Object.entries(peers).sort((a, b) => a[1] - b[1]);
    judge(work, ours / count, limit);
    return [work, ours, `${count.toLocaleString('en-US')} (${peer})`, (ours / count).toFixed(3), limit];
  }),
);

table(
  ['Library', '`WithRequired` as', 'TypeScript', 'Its own helpers', 'With nullwise', 'Ratio', 'Limit', 'New errors'],
  adoptions().map(({ library, swap, version, limit, before, after, newErrors }) => {
    judge(`${swap} in ${library} on ${version}`, after / before, limit);
    judge(`errors from ${swap} in ${library} on ${version}`, newErrors.length, 0);
    return [library, `\`${swap}\``, version, before, after, (after / before).toFixed(2), limit, newErrors.length];
  }),
);

table(
  ['Work', 'TypeScript 6.0', 'TypeScript 7.1', 'Limit'],
  cliffs().map(({ work, limit, counts }) => {
    judge(work, Math.max(...counts), limit);
    return [work, ...counts, limit];
  }),
);

table(
  ['What grows', 'Sizes', 'Instantiations', 'Growth'],
  growths().map(({ work, size, counts: [small, large] }) => {
    judge(work, large / small, 10);
    return [
      work,
      `${size} → ${size * 10}`,
      `${small.toLocaleString('en-US')} → ${large.toLocaleString('en-US')}`,
      `${(large / small).toFixed(1)}×`,
    ];
  }),
);

table(
  ['Work', 'Fastest other', 'Time', 'Limit', 'Peak memory', 'At 10× the rows: ours / other'],
  speeds().map(({ work, limit, fastest, time, memory, growth }) => {
    judge(work, time, limit);
    return [
      work,
      fastest,
      time.toFixed(2),
      limit,
      memory.toFixed(2),
      growth.map((each) => `${each.toFixed(0)}×`).join(' / '),
    ];
  }),
);

table(
  ['Import', 'Gzipped bytes', 'Limit'],
  sizes().map(({ what, gzipped, limit }) => {
    judge(what, gzipped, limit);
    return [`\`${what}\``, gzipped, limit];
  }),
);

console.log(over.length > 0 ? `Over the limit: ${over.join('; ')}` : 'Every figure is within its limit.');
process.exitCode = over.length > 0 ? 1 : 0;
