// Try it in samples/tidy/project, and in each of its folders: node ../../dist/tidy/main.js --print-config
// The folder web takes its settings from a package, so run `npm install` there first.

import { run } from 'optbind';
import { TidyConfig } from './config.js';

await run(TidyConfig);
