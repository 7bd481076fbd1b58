import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { watch } from 'optbind';
import { onTestFinished, vi } from 'vitest';

/** Watches a config until the test ends. `changes` and `errors` gather what the callbacks hear. */
export function watching(config, options = {}) {
  const [changes, errors] = [[], []];
  const live = watch(config, {
    onChange: (_next, _previous, changed) => changes.push(changed),
    onError: ({ message }) => errors.push(message),
    ...options,
  });
  onTestFinished(live.close);
  return { live, changes, errors };
}

/** Stops the clock until the test ends. The function that it returns lets so many seconds pass. */
export function playedClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'clearTimeout', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  return (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);
}

/** Edits a folder. A text is written, `null` removes, and `{ link }` makes a symbolic link. Whatever was at the path goes. */
export function edit(cwd, edits) {
  for (const [name, content] of Object.entries(edits)) {
    const path = join(cwd, name);
    rmSync(path, { recursive: true, force: true });
    if (content === null) continue;
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === 'string') writeFileSync(path, content);
    else symlinkSync(content.link, path);
  }
  return cwd;
}
