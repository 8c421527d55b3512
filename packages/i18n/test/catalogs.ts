import { Project } from '../../../test/support/project.js';
import { catalogRules, createCatalogContext, noCode, readCatalog } from '../src/node.js';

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
  const context = createCatalogContext(modelOf(files, options), [], code);
  return catalogRules.flatMap((rule) =>
    Array.from(rule.check(context), ({ isWarning, ...problem }) => ({
      code: rule.code,
      severity: isWarning ? 'warning' : rule.severity,
      ...problem,
    })),
  );
}

/** The findings apart from the summaries, as `severity code locale key`. */
export function faultsOf(files, options = {}, code = noCode) {
  return findingsOf(files, options, code)
    .filter(({ keys }) => !keys)
    .map(({ severity, code, locale, key }) => `${severity} ${code} ${locale} ${key}`);
}

/** Facts of an app that makes just these calls. Each names a path, and is a plain `t()` unless it says more. */
export function codeWith(calls, facts = {}) {
  const all = calls.map(({ passed = [], tags = [], ...call }) => ({
    kind: 'text',
    isOpen: false,
    namespaces: undefined,
    ...call,
    passed: new Set(passed),
    tags: new Set(tags),
  }));
  return {
    ...noCode,
    hasCalls: true,
    callsOf: (message) =>
      all.filter(({ path }) => path === message.path || message.forms.includes(path)),
    names: (_namespace, path) => all.some((call) => call.path === path),
    ...facts,
  };
}
