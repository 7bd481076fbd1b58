import optbind from 'optbind/vite';
import { defineConfig } from 'vitest/config';

const legacyDecorators = { decorator: { legacy: true, emitDecoratorMetadata: true } };

// The tests import the built package by its name, and Node loads it as it would for a user.
const shared = {
  server: { deps: { external: [/\/dist\//] } },
  testTimeout: 60_000,
  hookTimeout: 180_000,
};

const behaviour = ['test/behaviour/**/*.test.ts'];

export default defineConfig({
  test: {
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
