// An error of the schema's module may quote a value in any form: cut short, escaped or encoded. So
// its message is never searched for secrets. Only text that the source code has too is passed on.
import { createLocator } from '@keyrail/core/internal';
import { EnvError, masked } from '@keyrail/env/internal';
import { parseSync, Visitor } from 'oxc-parser';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { shownPath } from './settings.js';

/** The text of each module that was run, by its absolute path. */
type Sources = ReadonlyMap<string, string>;

/** Messages of JavaScript and Keyrail, in which all that varies is the one group. */
const knownForms = [
  /^(\S+) is not (?:defined|a function|a constructor|iterable)$/,
  /^Cannot (?:read|set) properties of (?:undefined|null) \((?:reading|setting) '(.*)'\)$/,
  /^Cannot access '(.*)' before initialization$/,
  /^The env schema has (?:no \w+ named|nothing at) (.*)\.$/,
];

/** Keyrail's faults of a schema name fields, and quote no value. */
const isAboutSchema = (message: string): boolean =>
  message.startsWith('Invalid env schema:') || message === 'Expected a schema from defineEnv().';

function findSyntaxError(project: Project, sources: Sources): string | undefined {
  for (const [path, text] of sources) {
    const [error] = parseSync(path, text).errors;
    if (!error) continue;
    const { line, column } = createLocator(text)(error.labels[0]?.start ?? 0);
    return `${shownPath(project, path)}:${line}:${column}: ${error.message}`;
  }
  return undefined;
}

/** The longest string of the source code that the message starts with. */
function writtenStart(message: string, sources: Sources): string {
  let longest = '';
  const consider = (text: unknown): void => {
    if (typeof text === 'string' && text.length > longest.length && message.startsWith(text))
      longest = text;
  };
  for (const [path, text] of sources) {
    new Visitor({
      Literal: ({ value }) => consider(value),
      TemplateElement: ({ value }) => consider(value.cooked),
    }).visit(parseSync(path, text).program);
  }
  // A letter or two would match by chance.
  return longest.length >= 4 ? longest : '';
}

/** The innermost place of a stack that lies in one of the modules. */
function findPlace(project: Project, stack: string, sources: Sources): string | undefined {
  for (const [, path = '', line] of stack.matchAll(/^ +at (?:.*? \()?(.+):(\d+):\d+\)?$/gm))
    if (sources.has(path)) return `${shownPath(project, path)}:${line}`;
  return undefined;
}

/** Says why the schema's module failed, without any text that may have come from a variable. */
export function describeModuleError(project: Project, error: unknown, sources: Sources): string {
  const message = error instanceof Error ? error.message : typeof error === 'string' ? error : '';
  if (error instanceof EnvError || error instanceof UsageError || isAboutSchema(message))
    return message;
  const syntaxError =
    /^\w*(Parse|Syntax)Error: /.test(message) && findSyntaxError(project, sources);
  if (syntaxError) return syntaxError;
  const isWritten = (part: string | undefined): boolean =>
    part !== undefined && [...sources.values()].some((text) => text.includes(part));
  const missing = /^Cannot find (?:module|package) '([^']+)'/.exec(message)?.[1];
  if (isWritten(missing))
    return `Cannot find module '${missing}'. If it is a package, install the app's packages first.`;

  const kind = error instanceof Error ? error.constructor.name : 'An exception';
  const place = error instanceof Error && findPlace(project, `${error.stack}`, sources);
  const thrown = place ? `${kind} at ${place}` : kind;
  // The compiler turns a call of an import into `(0 , _module.name)`.
  const plain = message.replace(/^\(0 ?, _\w+\.(\w+)\)/, '$1');
  if (knownForms.some((form) => isWritten(form.exec(plain)?.[1]))) return `${thrown}: ${plain}`;
  const start = writtenStart(message, sources);
  if (start) return `${thrown}: ${start}${start === message ? '' : masked}`;
  return `${thrown}. Its message is not shown, since it may quote a secret. Run the module by itself to see it.`;
}
