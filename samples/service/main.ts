import * as http from 'node:http';
import * as https from 'node:https';
import type { AddressInfo } from 'node:net';
import { bindOrExit, redact, watch } from 'optbind';
import { ServiceConfig } from './config.js';

const config = bindOrExit(ServiceConfig);

const LEVELS = ['debug', 'info', 'error'];

function log(level: string, message: string): void {
  if (LEVELS.indexOf(level) < LEVELS.indexOf(config.log.level)) return;
  console.log(config.log.json ? JSON.stringify({ level, message }) : `${level}: ${message}`);
}

const PAGES = new Map<string | undefined, unknown>([
  ['/health', { status: 'ok' }],
  ['/config', redact(config)],
]);

const answer: http.RequestListener = (request, response) => {
  log('debug', `${request.method} ${request.url}`);
  const allowed = config.origins.find(({ origin }) => origin === request.headers.origin);
  if (allowed !== undefined) response.setHeader('access-control-allow-origin', allowed.origin);
  response.writeHead(PAGES.has(request.url) ? 200 : 404, { 'content-type': 'application/json' });
  response.end(JSON.stringify(PAGES.get(request.url) ?? { error: 'not found' }));
};

/** An HTTPS server that takes up a renewed certificate without a restart. */
function secureServer(tls: NonNullable<ServiceConfig['tls']>): https.Server {
  const server = https.createServer(
    { cert: tls.cert, key: tls.key, requestTimeout: config.timeout },
    answer,
  );
  watch(config, {
    // A certificate that does not fit its key throws here, and the old one stays in use.
    onChange(next, _previous, changed) {
      if (next.tls === undefined || !changed.some((path) => path.startsWith('tls.'))) return;
      server.setSecureContext({ cert: next.tls.cert, key: next.tls.key });
      log('info', 'renewed the certificate');
    },
    onError: (error) => log('error', error.message),
  });
  return server;
}

const server = config.tls
  ? secureServer(config.tls)
  : http.createServer({ requestTimeout: config.timeout }, answer);

server.listen(config.port, '127.0.0.1', () => {
  const { port } = server.address() as AddressInfo;
  log('info', `listening at ${config.tls ? 'https' : 'http'}://127.0.0.1:${port}/`);
});
