// Runs the program that is named, with the words after it, and writes to descriptor 3 how many
// milliseconds passed from before its import to its exit. Node's own start is left out.

const { writeSync } = process.getBuiltinModule('node:fs');
const [program] = process.argv.splice(2, 1);
const start = performance.now();
process.on('exit', () => writeSync(3, String(performance.now() - start)));
await import(program);
