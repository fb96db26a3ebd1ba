// Runs a compiler that may hang.
import { spawn } from 'node:child_process';
import { tscOf } from './compilers.js';

/** What the compiler prints for the project in `folder`, or `undefined` if it crashes or has not finished after `seconds`. */
export function compileWithin(seconds: number, version: string, folder: string): Promise<string | undefined> {
  // Each thread of 7.1 has its own checker, and would repeat some of the work.
  const flags = ['--pretty', 'false', ...(version === '7.1' ? ['--singleThreaded'] : [])];
  // The native compiler is a child of the command. Ending their process group ends both.
  const child = spawn(process.execPath, [tscOf(version), '-p', '.', ...flags], { cwd: folder, detached: true });
  const stop = (): void => void (child.pid !== undefined && process.kill(-child.pid, 'SIGKILL'));
  const timer = setTimeout(stop, seconds * 1000);
  process.once('exit', stop);

  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  return new Promise((resolve, reject) => {
    child.on('error', reject);
    child.on('close', (status) => {
      clearTimeout(timer);
      process.off('exit', stop);
      // A compiler that runs out of memory ends by a signal too. One that trips over itself reports a debug failure or a panic.
      if (status === null || /Debug Failure|^(panic|fatal error):/m.test(output)) resolve(undefined);
      else if (status === 0 || output.includes('error TS')) resolve(output);
      else reject(new Error(`The compiler failed without naming an error:\n${output}`));
    });
  });
}
