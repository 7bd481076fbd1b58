// Times each stage of optbind's cold start, in a process of its own.

const times = {};
let last = performance.now();

function lap(stage) {
  const now = performance.now();
  times[stage] = now - last;
  last = now;
}

import.meta.resolve('optbind');
lap('Node finds the package');
const { specOf } = await import('optbind');
lap('the core compiles');
const { Config, parse } = await import('./dist/optbind.js');
lap("the user's module loads");
specOf(Config);
lap('the spec is built');
parse(JSON.parse(process.argv[2]));
lap('the first bind');
console.log(JSON.stringify(times));
