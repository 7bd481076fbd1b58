import { answer, parse } from '../contenders/convict.mjs';

console.log(JSON.stringify(answer(parse({ env: process.env, files: ['service.yaml'] }))));
