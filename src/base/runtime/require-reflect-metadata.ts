// An ES module cannot load a package on first need, so this file stays CommonJS in every build.

/** Loads reflect-metadata, which puts its functions on `Reflect`. */
export function requireReflectMetadata(): void {
  // The program's own import of the lite build may have triggered this load, and be only half done.
  // Then this `require` defines nothing, and the full build is loaded instead.
  require('reflect-metadata/lite');
  if (!('defineMetadata' in Reflect)) require('reflect-metadata');
}
