import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bindOrExit } from 'optbind';
import { ServiceConfig } from './config.js';

const config = bindOrExit(ServiceConfig, {
  files: [
    'config.yaml',
    { path: 'secrets', format: 'folder', optional: true },
    { path: '.env', optional: true },
  ],
});

const LEVELS = ['debug', 'info', 'error'];

function log(level: string, message: string): void {
  if (LEVELS.indexOf(level) < LEVELS.indexOf(config.log.level)) return;
  console.log(config.log.json ? JSON.stringify({ level, message }) : `${level}: ${message}`);
}

// The config masks its own secrets, so it can be sent as it is.
const PAGES = new Map<string | undefined, unknown>([
  ['/health', { status: 'ok' }],
  ['/config', config],
]);

const server = createServer({ requestTimeout: config.timeout }, (request, response) => {
  log('debug', `${request.method} ${request.url}`);
  const allowed = config.origins.find(({ origin }) => origin === request.headers.origin);
  if (allowed !== undefined) response.setHeader('access-control-allow-origin', allowed.origin);
  response.writeHead(PAGES.has(request.url) ? 200 : 404, { 'content-type': 'application/json' });
  response.end(JSON.stringify(PAGES.get(request.url) ?? { error: 'not found' }));
});

server.listen(config.port, '127.0.0.1', () => {
  log('info', `listening at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
