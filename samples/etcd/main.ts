import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { bindOrExitAsync, watch } from 'optbind';
import { GreeterConfig } from './config.js';
import { etcdProvider } from './etcd.js';

const first = await bindOrExitAsync(GreeterConfig, { providers: [etcdProvider('greeter')] });

const live = watch(first, {
  every: first.poll,
  onChange: (_next, _previous, changed) => console.log(`changed: ${changed.join(', ')}`),
  onError: (error) => console.error(`keeping the last good settings; ${error.message}`),
});

// A request reads `current` once, and so sees one config from its start to its end.
const server = createServer((_request, response) => {
  const { greeting, db } = live.current;
  response.writeHead(200, { 'content-type': 'application/json' });
  response.end(JSON.stringify({ greeting, db }));
});

server.listen(first.port, '127.0.0.1', () => {
  console.log(`listening at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
