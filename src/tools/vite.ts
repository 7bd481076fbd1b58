import type * as Esbuild from 'esbuild';

/** The part of Vite's plug-in context that is used here. */
export interface TransformContext {
  /** Parses JavaScript. */
  parse(code: string): unknown;
}

/** A plug-in for Vite and Vitest. */
export interface VitePlugin {
  /** Its name in Vite's messages. */
  readonly name: string;
  /** Compiles the standard decorators of one module. */
  transform(
    this: TransformContext,
    code: string,
    id: string,
  ): Promise<{ code: string; map: string } | undefined>;
}

const SCRIPT = /\.[cm]?[jt]sx?(?:$|\?)/;

function hasDecorator(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  return (
    (node as { type?: unknown }).type === 'Decorator' || Object.values(node).some(hasDecorator)
  );
}

function usesDecorators(context: TransformContext, code: string): boolean {
  if (!code.includes('@')) return false;
  try {
    return hasDecorator(context.parse(code));
  } catch {
    // An older Vite's parser knows no decorators. If the error is another, esbuild names it.
    return true;
  }
}

function loadEsbuild(): typeof Esbuild {
  try {
    return require('esbuild') as typeof Esbuild;
  } catch (cause) {
    throw new Error(
      'optbind/vite compiles standard decorators with esbuild, which could not be loaded; run: npm install --save-dev esbuild',
      { cause },
    );
  }
}

// It runs after Vite has removed the types. By then Vite has compiled legacy decorators, as the
// project's tsconfig.json asks, so any decorator that is left is a standard one.
const transform: VitePlugin['transform'] = async function (code, id) {
  const isOwnScript = SCRIPT.test(id) && !id.includes('/node_modules/');
  if (!isOwnScript || !usesDecorators(this, code)) return undefined;
  const compiled = await loadEsbuild().transform(code, {
    supported: { decorators: false },
    // A class that names itself would become `_Class`, and a command is named after its class.
    keepNames: true,
    sourcemap: true,
    sourcefile: id,
  });
  return { code: compiled.code, map: compiled.map };
};

function optbind(): VitePlugin {
  return { name: 'optbind', transform };
}

/** Lets standard decorators run under Vite and Vitest: `plugins: [optbind()]`. */
// With the hook on the function too, a forgotten `()` is not a plug-in that does nothing.
export const vitePlugin: (() => VitePlugin) & VitePlugin = Object.assign(optbind, { transform });
