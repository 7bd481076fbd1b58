import { fileURLToPath } from 'node:url';
import optbind from 'optbind/vite';
import { defineConfig } from 'vitest/config';

const legacyDecorators = { decorator: { legacy: true, emitDecoratorMetadata: true } };

const source = (path) => fileURLToPath(new URL(`src/${path}`, import.meta.url));

// The tests import the built package by its name, and Node loads it as it would for a user.
// Only to measure coverage does that name lead to the source.
const alias = process.argv.includes('--coverage')
  ? [
      { find: /^optbind$/, replacement: source('index.ts') },
      { find: /^optbind\/docs$/, replacement: source('tools/docs/index.ts') },
    ]
  : [];

const shared = {
  alias,
  server: { deps: { external: [/\/dist\//] } },
  testTimeout: 60_000,
  hookTimeout: 180_000,
};

const behaviour = ['test/behaviour/**/*.test.ts'];

export default defineConfig({
  server: { watch: { ignored: ['**/dist/**'] } },
  test: {
    globalSetup: 'scripts/rebuild.mjs',
    forceRerunTriggers: [source('**')],
    coverage: { include: ['src/**'], reporter: ['text', 'html'] },
    projects: [
      { oxc: legacyDecorators, test: { ...shared, name: 'legacy', include: behaviour } },
      { plugins: [optbind()], test: { ...shared, name: 'standard', include: behaviour } },
      {
        oxc: legacyDecorators,
        test: {
          ...shared,
          name: 'system',
          include: ['test/system/**/*.test.ts', 'samples/*/*.test.ts'],
        },
      },
    ],
  },
});
