import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { createLocator, decodeText } from '@keyrail/core/internal';
import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { UsageError } from '../errors.js';
import { checkDepth, readWithinLimit } from '../files/json.js';
import type { Config, Project } from './config.js';
import schema from './schema.json' with { type: 'json' };
import { validate } from './validate.js';

export const configName = 'keyrail.config.json';

const maxFaultsShown = 20;

function readConfig(file: string, shown: string): Config {
  const bytes = readWithinLimit(file, shown);
  if (!bytes) throw new UsageError(`There is no config file at ${shown}.`);
  const decoded = decodeText(bytes);
  if (decoded.problem !== undefined) {
    throw new UsageError(`${shown}:${decoded.line}:${decoded.column}: ${decoded.problem}`);
  }
  checkDepth(decoded.text, shown);
  const errors: ParseError[] = [];
  const tree = parseTree(decoded.text, errors, {
    allowTrailingComma: true,
    allowEmptyContent: true,
  });
  const syntaxFaults = errors.slice(0, 1).map(({ error, offset }) => ({
    offset,
    message: `Invalid JSON (${printParseErrorCode(error)}).`,
  }));
  const faults = tree && errors.length === 0 ? validate(tree, schema) : syntaxFaults;
  if (faults.length === 0) return tree ? getNodeValue(tree) : {};
  const locate = createLocator(decoded.text);
  const lines = faults.slice(0, maxFaultsShown).map(({ offset, message }) => {
    const { line, column } = locate(offset);
    return `${shown}:${line}:${column}: ${message}`;
  });
  if (faults.length > lines.length) lines.push(`And ${faults.length - lines.length} more.`);
  throw new UsageError(lines.join('\n'));
}

/** Finds the config in `cwd` or above it, within the package. Without one, the package is the root. */
export function loadProject(configPath?: string, cwd: string = process.cwd()): Project {
  const open = (configFile: string): Project => ({
    root: dirname(configFile),
    configFile,
    config: readConfig(configFile, relative(cwd, configFile)),
  });
  if (configPath !== undefined) return open(resolve(cwd, configPath));
  for (let dir = resolve(cwd); ; dir = dirname(dir)) {
    if (existsSync(join(dir, configName))) return open(join(dir, configName));
    if (existsSync(join(dir, 'package.json'))) return { root: dir, config: {} };
    if (dir === dirname(dir) || existsSync(join(dir, '.git')))
      return { root: resolve(cwd), config: {} };
  }
}
