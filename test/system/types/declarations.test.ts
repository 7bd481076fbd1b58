// Every public declaration is a promise, so a change to one must show in declarations.txt.
// If the change is meant, `npm test -- --update` rewrites that file.

import { expect, test } from 'vitest';
import { reportOf } from './declarations.js';

test('the public declarations are the committed ones', async () => {
  const report = reportOf(['optbind', 'optbind/docs', 'optbind/vite', 'optbind/lint']);
  await expect(report).toMatchFileSnapshot('declarations.txt');
});
