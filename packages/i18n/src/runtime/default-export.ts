/**
 * Where tsc compiles a generated module to CommonJS but keeps `import()`, Node gives all of its
 * exports as the default, so the real one is a level deeper.
 */
export function defaultExport<Value>(module: { default: Value }): Value {
  const compiled = Object(module.default);
  return compiled.__esModule === true ? compiled.default : module.default;
}
