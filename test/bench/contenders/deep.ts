import { Command, Option, t } from 'optbind';

class Upstream {
  @Option({ required: true }) readonly host!: string;
  @Option({ type: t.port() }) readonly port: number = 80;
}

@Command({ envPrefix: 'APP' })
export class Deep {
  @Option({ type: t.map(String), merge: 'deep' })
  readonly levels: Readonly<Record<string, string>> = {};

  @Option({ type: [t.object(Upstream)], merge: 'deep' })
  readonly upstreams: readonly Upstream[] = [];
}
