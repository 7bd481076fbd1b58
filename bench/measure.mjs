// Timing that is fair to every contender: all take turns in each round, and the median counts.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Runs each job once a round, starting each round with another, and gives the median of each. */
function interleave(jobs, rounds) {
  const names = Object.keys(jobs);
  const times = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      times.get(name).push(jobs[name]());
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(times.get(name))]));
}

/** Results land here, so that the compiler cannot drop a call. */
const sink = { last: undefined };

function microsecondsPerCall(call, count) {
  const start = performance.now();
  for (let done = 0; done < count; done++) sink.last = call();
  return ((performance.now() - start) * 1000) / count;
}

/** The median microseconds of one call of each function, over 31 batches of about 20 ms. */
export function warm(calls) {
  const jobs = Object.entries(calls).map(([name, call]) => {
    let count = 16;
    while (microsecondsPerCall(call, count) * count < 150_000) count *= 2;
    const batch = Math.ceil(20_000 / microsecondsPerCall(call, count));
    return [name, () => microsecondsPerCall(call, batch)];
  });
  return interleave(Object.fromEntries(jobs), 31);
}

/** Runs a script of this folder in a new process, and gives the JSON that it prints. */
export function runScript(script, args, { nodeOptions = [], node = process.execPath } = {}) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(execFileSync(node, [...nodeOptions, path, ...args], { encoding: 'utf8' }));
}

/** The median milliseconds, over 101 new processes, from before the import to after the first result. */
export function cold(modules, input, check, options) {
  const jobs = Object.entries(modules).map(([name, module]) => {
    const job = () => {
      const { time, answer } = runScript(
        './first-run.mjs',
        [module, JSON.stringify(input)],
        options,
      );
      check(name, answer);
      return time;
    };
    return [name, job];
  });
  return interleave(Object.fromEntries(jobs), 101);
}

/** Prints times, fastest first, each with optbind's time as a share of it. */
export function printTimes(title, unit, times) {
  const ours = Object.keys(times).filter((name) => name.startsWith('optbind'));
  const shares = (time) => ours.map((name) => (times[name] / time).toPrecision(2)).join(' or ');
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times).toSorted((a, b) => a[1] - b[1])) {
    const ratio = name.startsWith('optbind') ? '' : `  optbind takes ${shares(time)} of this`;
    console.log(`  ${name.padEnd(19)}${time.toFixed(2).padStart(9)} ${unit}${ratio}`);
  }
}
