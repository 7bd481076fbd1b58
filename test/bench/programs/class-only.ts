// A module that declares a class and binds nothing, as in a package that several programs share.

import { Command, Option, t } from 'optbind';

@Command({ name: 'serve' })
export class Serve {
  @Option({ type: t.port() }) readonly port: number = 8080;
}
