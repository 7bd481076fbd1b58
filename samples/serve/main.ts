import { readFileSync } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import type { AddressInfo } from 'node:net';
import { bindOrExit } from 'optbind';
import { ServeConfig } from './config.js';
import { serveFile } from './files.js';

const config = bindOrExit(ServeConfig);

const handle: http.RequestListener = (request, response) => {
  response.on('finish', () => {
    if (config.verbose > 0) console.log(response.statusCode, request.method, request.url);
    if (config.verbose > 1) console.log(request.headers);
  });
  serveFile(config, request, response).catch(() => response.destroy());
};

function fail(error: Error): never {
  console.error(`error: cannot serve on port ${config.port}: ${error.message}`);
  process.exit(1);
}

function createServer({ tlsKey, tlsCert }: ServeConfig): http.Server {
  if (tlsKey === undefined || tlsCert === undefined) return http.createServer(handle);
  try {
    return https.createServer({ key: readFileSync(tlsKey), cert: readFileSync(tlsCert) }, handle);
  } catch (error) {
    return fail(error as Error);
  }
}

const server = createServer(config).on('error', fail);
server.listen(config.port, '127.0.0.1', () => {
  const { port } = server.address() as AddressInfo;
  console.log(`Serving ${config.root} at ${config.scheme}://127.0.0.1:${port}/`);
});
