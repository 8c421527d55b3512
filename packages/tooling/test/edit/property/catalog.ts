import type { Setup } from './recipe.js';

export interface Key {
  namespace: string;
  path: string[];
}

/** Every text begins with this, and no key does. */
export const textMark = '§';

/** The locale files of one app. No two texts in them are equal. */
export class Catalog {
  readonly locales: string[];
  readonly namespaces: string[];
  readonly #trees = new Map<string, object>();
  #count = 0;

  constructor(
    readonly setup: Setup,
    /** The folder of the package that has the files. */
    readonly owner: string,
  ) {
    this.locales = ['en', ...setup.locales.split(' ')];
    this.namespaces = setup.layout === 'one file' ? ['translation'] : ['common', 'shop', 'account'];
  }

  get separator() {
    return this.setup.keySeparator || '.';
  }

  get isNested() {
    return this.setup.keys === 'nested' && this.setup.keySeparator !== false;
  }

  get defaultNamespaces(): string[] {
    const { layout, defaultNS, defaultNSFrom } = this.setup;
    if (layout === 'one file') return this.namespaces;
    return [defaultNS].flat().slice(0, defaultNSFrom === 'ns' ? 1 : undefined);
  }

  get fallbackNamespaces(): string[] {
    return this.setup.layout === 'one file' ? [] : [this.setup.fallbackNS || []].flat();
  }

  text(locale: string) {
    return `${textMark}${locale}${++this.#count}`;
  }

  /** The properties that lead to a key in its file. */
  stepsOf(path: string[]) {
    return this.isNested ? path : [path.join(this.separator)];
  }

  set(locale: string, { namespace, path }: Key, value: unknown, suffix = '') {
    const file = this.fileOf(locale, namespace);
    const steps = this.stepsOf(path);
    let node = this.#trees.get(file) ?? {};
    this.#trees.set(file, node);
    for (const step of steps.slice(0, -1)) node = node[step] ??= {};
    node[steps.at(-1) + suffix] = value;
  }

  fileOf(locale: string, namespace: string) {
    const name = this.setup.layout === 'one file' ? locale : `${locale}/${namespace}`;
    return `${this.owner}${this.setup.folder}/${name}.json`;
  }

  /** A key as the command line takes it. */
  fullKey({ namespace, path }: Key) {
    const steps = this.stepsOf(path);
    return (this.setup.layout === 'one file' ? steps : [namespace, ...steps]).join('.');
  }

  files() {
    const names = this.locales.flatMap((locale) =>
      this.namespaces.map((namespace) => this.fileOf(locale, namespace)),
    );
    return Object.fromEntries(names.map((file) => [file, this.#trees.get(file) ?? {}]));
  }
}
