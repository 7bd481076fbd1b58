// Runs the program that is named, with the words after it, and writes to descriptor 3 how many
// milliseconds passed from before its import to its exit, on the clock and in the processor. Node's
// own start is left out.

const { writeSync } = process.getBuiltinModule('node:fs');
const [program] = process.argv.splice(2, 1);
const usage = process.cpuUsage();
const start = performance.now();
process.on('exit', () => {
  const clock = performance.now() - start;
  const { user, system } = process.cpuUsage(usage);
  writeSync(3, JSON.stringify({ clock, cpu: (user + system) / 1000 }));
});
await import(program);
