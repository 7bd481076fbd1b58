// Installs the packed library outside the checkout, and runs one fixture under every compiler, bundler
// and runtime. `node test/compilers/run.mjs Jest Bun` runs only the checks whose names start so.

import { existsSync } from 'node:fs';
import { checkBundles } from './bundles.mjs';
import { check, runChecks } from './checks.mjs';
import { checkCompilers } from './compilers.mjs';
import { checkDecorate } from './decorate.mjs';
import { checkDeno } from './deno.mjs';
import { checkNft } from './nft.mjs';
import { checkOneCopy } from './one-copy.mjs';
import { checkPackaging } from './packaging.mjs';
import { pack, projectWith } from './projects.mjs';
import { checkSizes } from './sizes.mjs';
import { NODES } from './tools.mjs';
import { checkTypes } from './types.mjs';
import { checkWorkerd } from './workerd.mjs';

if (!NODES.every((program) => existsSync(program))) {
  console.error('The matrix needs Linux on x64, for which npm has the runtimes.');
  process.exit(2);
}

const tarball = await pack();
const [bare, full] = await Promise.all([
  projectWith(tarball),
  projectWith(tarball, 'class-transformer', 'esbuild'),
]);

checkCompilers(check, full);
checkDecorate(check, full);
checkBundles(check, { bare, full });
checkOneCopy(check, bare);
checkSizes(check, bare);
checkNft(check, full);
checkDeno(check, full);
checkWorkerd(check, bare);
checkPackaging(check, { tarball, bare, full });
checkTypes(check, full);

await runChecks('compilers');
