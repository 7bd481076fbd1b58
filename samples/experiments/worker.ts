import { bindOrExit } from 'optbind';
import { Experiment } from './config.js';

const { rate, steps, start } = bindOrExit(Experiment);
let x = start;
for (let step = 0; step < steps; step++) x -= rate * 2 * x;
console.log(`loss ${(x * x).toPrecision(3)}`);
