// Takes the library by `import`, and by `require` through its neighbour. Both must get the same copy.

import { BindError, Option, bind, specOf, t } from 'optbind';
import { renderMarkdown } from 'optbind/docs';
import required from './requires.cjs';

const { optbind, docs, compiledDefault } = required;

class Config {
  port = 80;
}
optbind.Option({ type: t.port() })(Config.prototype, 'port');

class Other {
  port = 80;
}
Option({ type: optbind.t.port() })(Other.prototype, 'port');

console.log(
  JSON.stringify({
    ports: [bind(Config, ['--port=1']).port, optbind.bind(Other, ['--port=2']).port],
    isOwnError: optbind.tryBind(Config, ['--port=x']).error instanceof BindError,
    isSameSpec: specOf(Config) === optbind.specOf(Config),
    isSameGenerator: renderMarkdown === docs.renderMarkdown,
    isDocumented: docs.renderMarkdown(Other).includes('--port'),
    hasDefault: compiledDefault.bind === bind,
  }),
);
