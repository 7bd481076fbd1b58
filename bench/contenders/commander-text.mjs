import { program } from './commander.mjs';

export function parse(argv) {
  let text = '';
  const write = (piece) => (text += piece);
  try {
    program
      .exitOverride()
      .configureOutput({ writeOut: write, writeErr: write })
      .parse(argv, { from: 'user' });
  } catch (error) {
    if (!error.code?.startsWith('commander.')) throw error;
  }
  return text;
}

export const answer = (text) => text;
