import { posix } from 'node:path';
import type { Random } from './random.js';

export const fileKinds = ['js', 'ts', 'ts', 'cjs', 'mjs', 'dot folder', 'too deep'];

/** Node runs a sum of this length, but it is beyond the limit of Keyrail's parser. */
export const longSum = '+1'.repeat(2100);

export const quote = (text: string) => `'${text}'`;

/** A source file in the making, with the helper modules beside it. */
export class Module {
  readonly head = new Set<string>();
  readonly body: string[] = [];
  readonly files: Record<string, string | object> = {};
  readonly folder: string;
  /** Whether the body is a component's. */
  isComponent = false;
  /** The component's parameter, and what it is wrapped in. */
  props = '';
  wrap = (component: string) => component;

  constructor(
    owner: string,
    readonly name: string,
    readonly kind: string,
    readonly random: Random,
  ) {
    this.folder = `${owner}src/${kind === 'dot folder' ? '.server/' : ''}${name}`;
  }

  get isCommonJs() {
    return this.kind === 'cjs';
  }

  get extension() {
    if (this.kind === 'ts') return this.isComponent ? 'tsx' : 'ts';
    if (this.isComponent) return 'jsx';
    return this.kind === 'cjs' || this.kind === 'mjs' ? this.kind : 'js';
  }

  get file() {
    return `${this.folder}/index.${this.extension}`;
  }

  /** `source` is a package, or a path from the project's root that begins with a slash. */
  importLine(names: string, source: string, isCommonJs = this.isCommonJs) {
    const from = source.startsWith('/') ? posix.relative(`/${this.folder}`, source) : source;
    return isCommonJs ? `const ${names} = require('${from}');` : `import ${names} from '${from}';`;
  }

  import(names: string, source: string) {
    this.head.add(this.importLine(names, source));
  }

  /** Defines a constant here or in another module, and gives the expression that reads it. */
  define(name: string, value: string, imports: string[] = []) {
    const place = this.random.pick(['here', 'named', 'default', 'barrel', 'namespace']);
    if (place === 'here') {
      for (const line of [...imports, `const ${name} = ${value};`]) this.head.add(line);
      return name;
    }
    const extension = this.isCommonJs && !this.isComponent ? 'cjs' : this.extension;
    const file = `${name}.${extension}`;
    const write = (code: string) => {
      this.files[`${this.folder}/${file}`] = [...imports, code, ''].join('\n');
    };
    if (place === 'default') {
      write(`${this.isCommonJs ? 'module.exports =' : 'export default'} ${value};`);
      this.import(name, `./${file}`);
      return name;
    }
    write(`${this.isCommonJs ? 'exports.' : 'export const '}${name} = ${value};`);
    if (place === 'namespace') {
      this.import(`${this.isCommonJs ? '' : '* as '}${name}Module`, `./${file}`);
      return `${name}Module.${name}`;
    }
    if (place === 'barrel')
      this.files[`${this.folder}/all-${file}`] = this.isCommonJs
        ? `module.exports = { ...require('./${file}') };\n`
        : `export * from './${file}';\n`;
    this.import(`{ ${name} }`, `./${place === 'barrel' ? 'all-' : ''}${file}`);
    return name;
  }

  finish() {
    const body = ['const shown = [];', ...this.body].map((line) => `  ${line}`);
    const lines: string[] = [];
    if (this.isComponent) {
      this.import('{ createElement }', 'react');
      this.import('{ renderToStaticMarkup }', 'react-dom/server');
      lines.push(
        `function View(${this.props}) {`,
        ...body,
        '  return createElement("p", null, ...shown);',
        '}',
      );
      lines.push(`const Page = ${this.wrap('View')};`);
      lines.push('const show = () => [renderToStaticMarkup(<Page />)];');
    } else lines.push('function show() {', ...body, '  return shown;', '}');
    lines.push(this.isCommonJs ? 'module.exports = { show };' : 'export { show };');
    if (this.kind === 'too deep') lines.push(`export const size = Date.now()${longSum};`);
    return { ...this.files, [this.file]: [...this.head, ...lines, ''].join('\n') };
  }
}
