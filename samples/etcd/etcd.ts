import type { Provider } from 'optbind';

interface Range {
  readonly kvs?: readonly { readonly key: string; readonly value?: string }[];
}

const encode = (text: string): string => Buffer.from(text).toString('base64');
const decode = (base64 = ''): string => Buffer.from(base64, 'base64').toString();

/** The keys of etcd under `/name/`, through its HTTP interface: `/name/db/host` is `db.host`. */
export function etcdProvider(name: string): Provider {
  const prefix = `/${name}/`;
  return {
    name: 'etcd',
    timeout: 3000,
    text: true,
    async load({ get, signal }) {
      // A range ends before the first key that is past the prefix, and `0` follows `/`.
      const body = JSON.stringify({ key: encode(prefix), range_end: encode(`/${name}0`) });
      const response = await fetch(new URL('/v3/kv/range', get<URL>('etcd')), {
        method: 'POST',
        body,
        signal,
      });
      if (!response.ok) throw new Error(`it answered with status ${response.status}`);
      const { kvs = [] } = (await response.json()) as Range;
      const pairs = kvs.map(({ key, value }) => [
        decode(key).slice(prefix.length).replaceAll('/', '.'),
        decode(value),
      ]);
      // Some tools make a key of the prefix itself, to stand for a folder.
      return pairs.filter(([key]) => key !== '');
    },
  };
}
