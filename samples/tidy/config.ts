import { Command, Subcommand, type Runnable } from 'optbind';
import { Check } from './check.js';
import { Init } from './init.js';
import { Settings } from './settings.js';

@Command({ name: 'tidy', help: 'Report long lines and trailing spaces.', printConfig: true })
export class TidyConfig extends Settings {
  @Subcommand([Check, Init], { default: Check }) readonly command!: Runnable;
}
