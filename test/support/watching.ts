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
