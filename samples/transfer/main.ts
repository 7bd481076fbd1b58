import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { bindOrExit } from 'optbind';
import { TransferConfig } from './config.js';

const config = bindOrExit(TransferConfig);
const stored =
  existsSync(config.store) && !config.fresh
    ? (JSON.parse(readFileSync(config.store, 'utf8')) as string[])
    : [];

if (config.import === undefined) {
  console.log(config.format === 'json' ? JSON.stringify(stored) : stored.join(config.delimiter));
  if (config.summary) console.error(`Exported ${stored.length} records.`);
} else {
  const lines = readFileSync(config.import, 'utf8').split(/\r?\n/).filter(Boolean);
  writeFileSync(config.store, JSON.stringify([...stored, ...lines]));
  if (config.summary) console.error(`Imported ${lines.length} records.`);
}
