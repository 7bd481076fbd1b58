import { bindOrExit } from 'optbind';
import { AddRemote, Commit, Remote, RemoveRemote, Vcs } from './config.js';

function describeRemote({ action }: Remote): string {
  if (action instanceof AddRemote)
    return `add the remote ${action.name} at ${action.url.href} with ${action.tags} tags`;
  return action instanceof RemoveRemote ? `forget the remote ${action.name}` : 'list the remotes';
}

function describe({ command }: Vcs): string {
  if (command instanceof Remote) return describeRemote(command);
  if (command instanceof Commit)
    return `commit ${command.all ? 'all' : command.files.length} files as "${command.message}"`;
  return `show the ${command.short ? 'short' : 'full'} status`;
}

const config = bindOrExit(Vcs);
for (const [key, value] of Object.entries(config.set)) console.log(`With ${key} set to ${value}:`);
console.log(`In ${config.directory}, I would ${describe(config)}.`);
