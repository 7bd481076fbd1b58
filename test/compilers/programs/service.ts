// A small service, for the runtimes whose variables, files or paths differ from those of Node on Linux.

import { writeFileSync } from 'node:fs';
import { Command, ConfigFile, Option, bindOrExit, t, toPlain, watch } from 'optbind';

@Command({ name: 'service', help: 'Prints its settings → as JSON.', envPrefix: 'APP' })
class Service {
  @ConfigFile() readonly config?: string;
  @Option({ type: t.port() }) readonly port: number = 8080;
  @Option({ env: 'REGION' }) readonly region: string = 'eu';
  @Option({ type: String }) readonly greeting?: string;
  @Option({ type: [t.path()] }) readonly paths?: readonly string[];
  @Option({ type: t.map(String), merge: 'deep' }) readonly levels?: Record<string, string>;
  @Option({ type: t.map(String), merge: 'deep' }) readonly labels?: Record<string, string>;
  @Option({ type: String, help: 'Save this as the config file' }) readonly edit?: string;
}

function print(service: Service): void {
  const { config: _config, edit: _edit, ...settings } = toPlain(service);
  console.log(JSON.stringify(settings));
}

const service = bindOrExit(Service);
print(service);

if (service.config !== undefined && service.edit !== undefined) {
  // A watch keeps no process alive.
  const giveUp = setTimeout(() => console.error('no reload'), 30_000);
  watch(service, {
    onChange(next) {
      print(next);
      clearTimeout(giveUp);
    },
  });
  writeFileSync(service.config, service.edit);
}
