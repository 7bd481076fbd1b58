import { Command, DependsOn, Option, Positional, bindCall, t } from 'optbind';

interface Log {
  write(line: string): unknown;
}

@Command({ strict: true })
export class ClientParameters {
  @Positional({ type: t.url({ protocols: ['http', 'https'] }) })
  readonly baseUrl!: URL;

  @Option({ type: t.duration() })
  readonly timeout: number = 10_000;

  @Option({ type: t.map(String) })
  readonly headers: Readonly<Record<string, string>> = {};

  @Option({ type: String, optional: true })
  @DependsOn('password')
  readonly user?: string;

  @Option({ type: String, secret: true, optional: true })
  @DependsOn('user')
  readonly password?: string;

  @Option({ type: t.withMethods<Log>('write'), optional: true })
  readonly log?: Log;
}

/** An HTTP client whose constructor checks its parameters, also for callers that have no compiler. */
export class Client {
  readonly parameters: ClientParameters;

  constructor(...args: [baseUrl: string | URL, options?: Record<string, unknown>]) {
    this.parameters = bindCall(ClientParameters, args);
  }

  /** The request for a path, ready for `fetch`. */
  request(path: string): Request {
    const { baseUrl, timeout, user, password, log } = this.parameters;
    const headers = new Headers(this.parameters.headers);
    if (user !== undefined)
      headers.set(
        'authorization',
        `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`,
      );
    const url = new URL(path, baseUrl);
    log?.write(`GET ${url.href}\n`);
    return new Request(url, { headers, signal: AbortSignal.timeout(timeout) });
  }
}
