// Reads of a variable that do not spell `process.env.NAME` or `env('NAME')`.
import { type Node, Visitor } from 'oxc-parser';
import { hasParser, parseSource } from '../../analysis/languages/index.js';
import type { SourceFile } from '../../analysis/scan.js';
import { nameOf } from '../../analysis/syntax/literals.js';
import { hole } from '../../analysis/syntax/term.js';
import { hasWords, PatternSet } from '../../analysis/values/patterns.js';
import { memoize } from '../../collections.js';

/** Modules that give the whole environment as an object, or read it for a schema of their own. */
const wholeEnvModules =
  /^((node:)?process|@env|\$env\/.*|astro:env\/.*|cloudflare:workers|std-env|dotenv|@nestjs\/config|keyrail\/env\/node)$/;
const wholeEnvCalls = /\b(loadEnv|loadEnvConfig|Deno\.env\.toObject)\(/;

const handsOnEnv = ({ envReads, imports, text }: SourceFile): boolean =>
  envReads.some(({ name }) => name === hole) ||
  imports.some(({ from }) => wholeEnvModules.test(from)) ||
  wholeEnvCalls.test(text);

/** The names that a file's code has as properties. Types and comments do not count. */
interface Properties {
  /** Read from an object that is called `env`, as in a Worker's `context.env.NAME`. */
  ofEnv: Set<string | undefined>;
  /** Read from any object. */
  read: Set<string | undefined>;
  /** The keys of object literals and classes, as in a validator's schema. */
  declared: Set<string | undefined>;
}

function isCalledEnv(node: Node | null): boolean {
  if (node?.type === 'MemberExpression') return !node.computed && isCalledEnv(node.property);
  return node?.type === 'Identifier' && /^(env|environment)$/i.test(node.name);
}

function findProperties({ file, text }: SourceFile): Properties | undefined {
  const parsed = hasParser(file) ? parseSource(file, text) : undefined;
  if (!parsed || 'problem' in parsed || parsed.unparsed.length > 0) return undefined;
  const found: Properties = { ofEnv: new Set(), read: new Set(), declared: new Set() };
  const written = new Set<Node>();
  const keysOf = (pattern: Node): (string | undefined)[] =>
    pattern.type === 'ObjectPattern' || pattern.type === 'ObjectExpression'
      ? pattern.properties.map((each) =>
          each.type === 'Property' ? nameOf(each.key, each.computed) : undefined,
        )
      : [];
  const addAll = (into: Properties['read'], names: (string | undefined)[]): void => {
    for (const name of names) into.add(name);
  };
  new Visitor({
    AssignmentExpression: ({ left, operator }) => operator === '=' && written.add(left),
    UnaryExpression: ({ argument, operator }) => operator === 'delete' && written.add(argument),
    MemberExpression(node) {
      const into = isCalledEnv(node.object) ? found.ofEnv : found.read;
      if (!written.has(node)) into.add(nameOf(node.property, node.computed));
    },
    VariableDeclarator: ({ id, init }) => isCalledEnv(init) && addAll(found.ofEnv, keysOf(id)),
    ObjectPattern: (node) => addAll(found.read, keysOf(node)),
    ImportSpecifier: ({ imported }) => found.read.add(nameOf(imported, false)),
    ExportSpecifier: ({ local }) => found.read.add(nameOf(local, false)),
    ObjectExpression: (node) => addAll(found.declared, keysOf(node)),
    PropertyDefinition: ({ key, computed }) => found.declared.add(nameOf(key, computed)),
  }).visit(parsed.program);
  return found;
}

/** A template such as `${place}_ID`. One such as `${count}K` is not meant as a name. */
const isNamePattern = (text: string): boolean =>
  text.includes(hole) &&
  text.includes('_') &&
  hasWords(text) &&
  /^[A-Z\d_]+$/.test(text.replaceAll(hole, ''));

/**
 * Gives a test of whether `files` may read a variable through an object or a template. Once the
 * environment is handed on whole, any property of that name may be such a read.
 */
export function indirectReads(
  files: SourceFile[],
  isSchema: (file: string) => boolean,
): (name: string) => boolean {
  const isHandedOn = files.some(handsOnEnv);
  const patterns = new PatternSet(
    files.flatMap(({ envReads, strings }) => [
      ...envReads.map(({ name }) => name).filter(hasWords),
      ...(isHandedOn ? [...strings.keys()].filter(isNamePattern) : []),
    ]),
  );
  // Few files spell a name that is still in doubt, so only those are parsed again.
  const propertiesOf = memoize(findProperties);
  function reads(source: SourceFile, name: string): boolean {
    if (!source.text.includes(name)) return false;
    const found = propertiesOf(source);
    if (!found) return source.text.split(/\W+/).includes(name);
    if (found.ofEnv.has(name)) return true;
    const isDeclared = found.declared.has(name) && !isSchema(source.file);
    return isHandedOn && (found.read.has(name) || isDeclared);
  }
  return (name) => patterns.find(name).length > 0 || files.some((file) => reads(file, name));
}
