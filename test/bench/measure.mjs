// Timing that is fair to every contender: all take turns in each round, and the median counts.

import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { COUNTS_CPU } from './settings.mjs';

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
export function runScript(script, args, { nodeOptions = [] } = {}) {
  const path = fileURLToPath(new URL(script, import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, [...nodeOptions, path, ...args], { encoding: 'utf8' }),
  );
}

const START = fileURLToPath(new URL('start.mjs', import.meta.url));

/** The median milliseconds from the import of each program to its exit, over 41 new processes. */
export function cold(programs, { args = [], env, cwd, node = process.execPath, check }) {
  const options = {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  };
  const jobs = Object.entries(programs).map(([name, program]) => {
    const job = () => {
      const result = spawnSync(node, [START, program, ...args], options);
      check(name, result);
      const { clock, cpu } = JSON.parse(result.output[3]);
      return COUNTS_CPU ? cpu : clock;
    };
    return [name, job];
  });
  return interleave(Object.fromEntries(jobs), 41);
}

/** Prints times, fastest first, each with optbind's time as a share of it. */
export function printTimes(title, unit, times) {
  const ours = Object.keys(times).filter((name) => name.startsWith('optbind'));
  const shares = (time) => ours.map((name) => (times[name] / time).toPrecision(2)).join(' or ');
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times).toSorted((a, b) => a[1] - b[1])) {
    const ratio = name.startsWith('optbind') ? '' : `  optbind takes ${shares(time)} of this`;
    console.log(`  ${name.padEnd(20)}${time.toFixed(2).padStart(9)} ${unit}${ratio}`);
  }
}
