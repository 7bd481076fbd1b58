// Times the import, declaration and first parse of one contender, in a process of its own.

const [module, input] = process.argv.slice(2);
const argument = JSON.parse(input);
const start = performance.now();
const { parse, answer } = await import(module);
const result = await parse(argument);
const time = performance.now() - start;
console.log(JSON.stringify({ time, answer: answer(result) }));
