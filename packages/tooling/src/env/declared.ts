import { readFileSync } from 'node:fs';
import { createLocator } from '@keyrail/core/internal';
import {
  type Flag,
  fileVariableOf,
  type Place,
  sectionOf,
  type Variable,
} from '@keyrail/env/internal';
import { parseSync, Visitor } from 'oxc-parser';
import type { Project } from '../config/config.js';
import { isInside } from '../files/paths.js';
import type { Environment } from './environment.js';
import { isFile, shownPath } from './settings.js';

interface Declaration extends Place {
  /** From a schema outside the project, whose own code may be what reads it. */
  inherited: boolean;
}

export interface DeclaredVariable extends Declaration {
  /** What `env()` takes, and the name in `process.env`. */
  name: string;
  /** What `config()` takes. Reading a group above it reads it too. */
  path: string;
  /** The paths of the declarations that it has merged with or overrides, and its own. */
  paths: string[];
  /** The `NAME_FILE` of a field with the `file` option. */
  fileVariable: string | undefined;
  public: boolean;
}

export interface DeclaredFlag extends Declaration {
  /** What `flag()` takes. */
  name: string;
  /** The name in `process.env`. */
  variable: string;
}

/** What a project's schema declares, and where. */
export interface Declared {
  /** The schema's module, relative to the root. */
  file: string;
  /** With its underscore. */
  prefix: string;
  variables: DeclaredVariable[];
  flags: DeclaredFlag[];
}

/** Where each property of an object literal stands, under each ending of its path of keys. */
function indexProperties(path: string): Map<string, { line: number; column: number }> {
  const text = readFileSync(path, 'utf8');
  const locate = createLocator(text);
  const index = new Map<string, { line: number; column: number }>();
  const keys: string[] = [];
  new Visitor({
    Property({ key, start }) {
      keys.push(
        key.type === 'Identifier' ? key.name : key.type === 'Literal' ? `${key.value}` : '',
      );
      for (const from of keys.keys()) {
        const ending = keys.slice(from).join('.');
        if (from === 0 || !index.has(ending)) index.set(ending, locate(start));
      }
    },
    'Property:exit': () => void keys.pop(),
  }).visit(parseSync(path, text).program);
  return index;
}

const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

export function findDeclared(project: Project, environment: Environment): Declared {
  const { schema, schemaFile, modules } = environment;
  const owners = new Map<Variable | Flag, string>();
  for (const [{ variables, flags }, file] of [...modules].toReversed()) {
    for (const entry of [...variables, ...flags]) owners.set(entry, file);
  }
  const indexes = new Map<string, ReturnType<typeof indexProperties>>();

  function declaration(entry: Variable | Flag, keys: readonly string[]): Declaration {
    const owner = owners.get(entry) ?? '';
    const path = isFile(owner) && !isInstalled(owner) ? owner : schemaFile;
    const index = indexes.get(path) ?? indexProperties(path);
    indexes.set(path, index);
    // A group may be written apart from `defineEnv`, so the longest ending that is there will do.
    const endings = [
      ...keys.map((_, from) => keys.slice(from).join('.')),
      'extends',
      keys[0] ?? '',
    ];
    const position = endings.map((ending) => index.get(ending)).find(Boolean);
    const isForeign = (file: string) => !isInside(project.root, file) || isInstalled(file);
    // The schema's own declaration, before the merge, is in no module's list.
    const others = (entry.replaces ?? []).flatMap((each) => owners.get(each) ?? []);
    const inherited = path !== owner || [owner, ...others].some(isForeign);
    return { file: shownPath(project, path), line: 1, column: 1, ...position, inherited };
  }

  return {
    file: shownPath(project, schemaFile),
    prefix: schema.prefix,
    variables: schema.variables.map((each) => ({
      name: each.name,
      path: each.path.join('.'),
      paths: [...(each.replaces ?? []), each].map(({ path }) => path.join('.')),
      fileVariable: fileVariableOf(each),
      public: each.public,
      ...declaration(each, [sectionOf(each), ...each.path]),
    })),
    flags: schema.flags.map((each) => ({
      name: each.name,
      variable: each.variable,
      ...declaration(each, ['flags', each.name]),
    })),
  };
}
