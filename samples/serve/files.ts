import { createReadStream } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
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

/** The real path of a file or folder, unless it is hidden or, once links are followed, outside the root. */
async function resolveInside(root: string, path: string): Promise<string | undefined> {
  try {
    const real = await realpath(join(root, decodeURIComponent(path)));
    const inside = relative(await realpath(root), real);
    // A step out of the root is `..`, which starts with a dot as well.
    const isRefused = isAbsolute(inside) || inside.split(sep).some((name) => name.startsWith('.'));
    return isRefused ? undefined : real;
  } catch {
    return undefined;
  }
}

async function listingOf(folder: string, path: string): Promise<string> {
  const escape = (text: string): string =>
    text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
  const base = escape(`/${path}/`.replace(/[/\\]+/g, '/'));
  const names = (await readdir(folder)).filter((name) => !name.startsWith('.'));
  const items = names.map(
    (name) => `<li><a href="${base}${encodeURIComponent(name)}">${escape(name)}</a>`,
  );
  return `<!doctype html>\n<ul>\n${items.join('\n')}\n</ul>\n`;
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
  const [path] = (request.url ?? '/').split('?');
  const file =
    (await resolveInside(config.root, `${path}/index.html`)) ??
    (await resolveInside(config.root, path));
  const stats = file === undefined ? undefined : await stat(file);
  if (file !== undefined && stats?.isDirectory()) {
    response
      .writeHead(200, { 'content-type': CONTENT_TYPES['.html'] })
      .end(await listingOf(file, path));
    return;
  }
  if (file === undefined || !stats?.isFile()) {
    response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found\n');
    return;
  }
  response.writeHead(200, {
    'content-type': CONTENT_TYPES[extname(file)] ?? 'application/octet-stream',
    'cache-control': `max-age=${Math.floor(config.maxAge / 1000)}`,
  });
  await pipeline(createReadStream(file), response);
}
