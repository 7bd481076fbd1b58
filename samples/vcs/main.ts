import { run } from 'optbind';
import { Vcs } from './config.js';

await run(Vcs);
