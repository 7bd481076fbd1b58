// Runs a plain bind on the core that is named, and prints the offset at which each function that ran ends.

const { Session } = require('node:inspector');

const session = new Session();
session.connect();
session.post('Profiler.enable');
session.post('Profiler.startPreciseCoverage', { callCount: true });

const { DependsOn, Option, Positional, Switch, bind, t } = require(process.argv[2]);

class Config {
  name = '';
  port = 0;
  tags = [];
  verbose = false;
  files = [];
}
Option()(Config.prototype, 'name');
Option({ short: 'p', type: t.port() })(Config.prototype, 'port');
DependsOn('name')(Config.prototype, 'port');
Option()(Config.prototype, 'tags');
Switch()(Config.prototype, 'verbose');
Positional({ type: [String] })(Config.prototype, 'files');
bind(Config, ['--name=a', '-p', '1', '--verbose', 'file'], { onWarning() {} });

session.post('Profiler.takePreciseCoverage', (_error, { result }) => {
  const { functions } = result.find(({ url }) => url.endsWith('/core.cjs'));
  const ran = functions.map(({ ranges }) => ranges[0]).filter(({ count }) => count > 0);
  console.log(JSON.stringify(ran.map(({ endOffset }) => endOffset)));
});
