import { messagesOf, sourceFiles } from '../catalog/messages.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import { describeReference, matchesDynamic, type ReferenceInfo } from '../catalog/references.js';
import { jsonOf } from './json.js';
import { memo } from './memo.js';

export function referencesOf(model: CatalogModel, file: LocaleFile): ReferenceInfo[] {
  return memo(file, 'references', [], () => {
    const { nestingPrefix = '$t(' } = model.options.i18next?.interpolation ?? {};
    if (!jsonOf(file.data).includes(JSON.stringify(nestingPrefix).slice(1, -1))) return [];
    return [...file.texts.values()]
      .filter((text) => text.includes(nestingPrefix))
      .flatMap(model.syntax.split)
      .flatMap((part) =>
        typeof part !== 'string' && part.type === 'reference'
          ? describeReference(model, file.namespace, part)
          : [],
      );
  });
}

function namespacesFor(
  model: CatalogModel,
  from: LocaleFile,
  { addresses, dynamic }: ReferenceInfo,
): string[] {
  const files = [
    ...(model.locales.get(from.locale)?.values() ?? []),
    ...sourceFiles(model).values(),
  ];
  const names: string[] = [];
  for (const [namespace, path] of addresses) {
    for (const file of files.filter((each) => matchesDynamic(namespace, each.namespace))) {
      if (dynamic) names.push(file.namespace);
      else if (file.texts.has(path) || messagesOf(model, file).has(path)) return [file.namespace];
    }
  }
  return names;
}

/** For each namespace, the others that its references reach in any locale, directly or not. */
export function requiredNamespaces(model: CatalogModel): [namespace: string, needs: string[]][] {
  const direct = new Map<string, Set<string>>();
  for (const files of model.locales.values()) {
    for (const file of files.values()) {
      const needs = direct.get(file.namespace) ?? new Set();
      direct.set(file.namespace, needs);
      for (const reference of referencesOf(model, file)) {
        for (const name of namespacesFor(model, file, reference)) needs.add(name);
      }
    }
  }
  return Array.from(sourceFiles(model).keys(), (namespace) => {
    const reached = new Set([namespace]);
    // A set's iterator also visits what is added on the way.
    for (const name of reached) for (const next of direct.get(name) ?? []) reached.add(next);
    reached.delete(namespace);
    return [namespace, [...reached].sort()];
  });
}
