import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, isAbsolute, join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { ServeConfig } from './config.js';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
};

/** The file for a URL's path, unless it is hidden or, once links are followed, outside the root. */
async function findFile(root: string, urlPath: string): Promise<string | undefined> {
  try {
    const wanted = join(root, decodeURIComponent(urlPath));
    const file = await realpath(
      (await stat(wanted)).isDirectory() ? join(wanted, 'index.html') : wanted,
    );
    const inside = relative(await realpath(root), file);
    // A step out of the root is `..`, which starts with a dot as well.
    const isRefused = isAbsolute(inside) || inside.split(sep).some((name) => name.startsWith('.'));
    return !isRefused && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

export async function serveFile(
  config: ServeConfig,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.writeHead(405, { allow: 'GET, HEAD' }).end();
    return;
  }
  const file = await findFile(config.root, (request.url ?? '/').split('?')[0]);
  if (file === undefined) {
    response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
    return;
  }
  response.writeHead(200, {
    'content-type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
    'cache-control': `max-age=${Math.floor(config.maxAge / 1000)}`,
  });
  await pipeline(createReadStream(file), response);
}
