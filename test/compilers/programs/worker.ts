// A Cloudflare Worker, which the matrix puts beside the fixture's app.ts.

import { Option, t, tryBind } from 'optbind';
import { report } from './app.js';

class Edge {
  @Option({ type: t.json(), env: 'ROUTES' }) readonly routes?: unknown;
}

type Variables = Record<string, string>;

// A Worker allows less while it starts than while it answers.
const atStart = tryBind(Edge, [], { env: { ROUTES: '{ "/": ["home", 1] }' } });

function outcomeOf(result: typeof atStart): unknown {
  if (result.status === 'ok') return result.value;
  return result.status === 'error'
    ? result.error.issues.map(({ message }) => message)
    : result.text;
}

export default {
  async fetch(_request: Request, env: Variables): Promise<Response> {
    return Response.json({
      report: JSON.parse(await report({ env })),
      atStart: outcomeOf(atStart),
      badJson: outcomeOf(tryBind(Edge, [], { env: { ROUTES: '{ "/": }' } })),
      file: outcomeOf(tryBind(Edge, [], { files: ['edge.yaml'] })),
      optionalFile: outcomeOf(tryBind(Edge, [], { files: [{ path: 'a.yaml', optional: true }] })),
    });
  },
};
