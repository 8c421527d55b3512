import { Project } from '../../../test/support/project.js';
import { checkCatalog, createRuleContext, noCode, readCatalog } from '../src/node.js';

/** Reads files named like `fr/shop`. Objects are written as JSON, and strings as they are. */
export function modelOf(files, options = {}) {
  const named = Object.entries(files).map(([name, content]) => [`${name}.json`, content]);
  const project = new Project(Object.fromEntries(named), { link: false });
  try {
    return readCatalog(project.dir, {
      files: '{locale}/{namespace}.json',
      source: 'en',
      ...options,
    }).model;
  } finally {
    project.remove();
  }
}

export function findingsOf(files, options = {}, code = noCode) {
  return checkCatalog(createRuleContext(modelOf(files, options), code), () => true);
}

/** The findings apart from the summaries, as `severity code locale key`. */
export function faultsOf(files, options = {}, code = noCode) {
  return findingsOf(files, options, code)
    .filter(({ keys }) => !keys)
    .map(({ severity, code, locale, key }) => `${severity} ${code} ${locale} ${key}`);
}
