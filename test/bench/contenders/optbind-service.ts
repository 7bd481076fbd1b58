import { Command, Nested, Option, Switch, bind, t, toPlain } from 'optbind';

class Section {
  @Option() readonly host: string = 'localhost';
  @Option({ type: t.port() }) readonly port: number = 80;
  @Option() readonly user: string = 'app';
  @Option({ type: t.int({ min: 0 }) }) readonly pool: number = 10;
  @Option({ type: t.int({ min: 0 }) }) readonly retries: number = 3;
  @Option() readonly ratio: number = 0.5;
  @Switch() readonly tls: boolean = false;
  @Switch() readonly debug: boolean = false;
  @Option({ choices: ['info', 'warn'] }) readonly level: string = 'info';
  @Option() readonly tags: readonly string[] = [];
}

@Command({ envPrefix: 'APP' })
export class Service {
  @Nested(Section) readonly http!: Section;
  @Nested(Section) readonly db!: Section;
  @Nested(Section) readonly cache!: Section;
  @Nested(Section) readonly queue!: Section;
  @Nested(Section) readonly mail!: Section;
  @Nested(Section) readonly search!: Section;
}

export const parse = ({ env, files }: { env: Record<string, string>; files: string[] }): Service =>
  bind(Service, [], { env, files });
export const answer = toPlain;
