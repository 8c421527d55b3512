/** How generated modules export and load. Names and paths are already safe to write. */
export interface ModuleSyntax {
  importNames(names: string, from: string): string;
  exportDefault(value: string): string;
  exportConst(name: string, value: string): string;
  /** A function that gives a promise of the module. `path` has no extension. */
  lazyImport(path: string): string;
}

const esm: ModuleSyntax = {
  importNames: (names, from) => `import ${names} from "${from}";`,
  exportDefault: (value) => `export default ${value};`,
  exportConst: (name, value) => `export const ${name} = ${value};`,
  lazyImport: (path) => `() => import("${path}.js")`,
};

const commonJs: ModuleSyntax = {
  importNames: (names, from) => `const ${names} = require("${from}");`,
  exportDefault: (value) => `exports.default = ${value};`,
  exportConst: (name, value) => `exports.${name} = ${value};`,
  lazyImport: (path) => `async () => require("${path}.js")`,
};

/**
 * tsc turns the rest into CommonJS, but under `nodenext` it keeps `import()`, which Jest cannot run.
 * Jest also finds a .ts file only by a path with no extension, unless that would name another file.
 */
const commonJsTypeScript: ModuleSyntax = {
  ...esm,
  lazyImport: (path) => `async () => require("${/\.[jt]s$/.test(path) ? `${path}.js` : path}")`,
};

export function moduleSyntax(format: 'js' | 'ts', module: 'esm' | 'commonjs'): ModuleSyntax {
  if (module === 'esm') return esm;
  return format === 'js' ? commonJs : commonJsTypeScript;
}
