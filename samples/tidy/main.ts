// Try it in samples/tidy/project, and in each of its folders: node ../../dist/tidy/main.js --print-config

import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import { bindOrExitAsync } from 'optbind';
import { TidyConfig } from './config.js';

const { files, width, strict } = await bindOrExitAsync(TidyConfig);

function complaintAbout(line: string): string | undefined {
  if (line.length > width) return `longer than ${width}`;
  return /[ \t]$/.test(line) ? 'trailing space' : undefined;
}

for (const file of files) {
  for (const [index, line] of readFileSync(file, 'utf8').split(/\r?\n/).entries()) {
    const complaint = complaintAbout(line);
    if (complaint === undefined) continue;
    console.log(`${relative('', file)}:${index + 1}: ${complaint}`);
    if (strict) process.exitCode = 1;
  }
}
