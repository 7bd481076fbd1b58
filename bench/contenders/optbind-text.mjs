import { tryBind } from 'optbind';
import { Config } from '../dist/optbind.js';

export const parse = (argv) => tryBind(Config, argv);
export const answer = ({ text, error }) => text ?? error.message;
