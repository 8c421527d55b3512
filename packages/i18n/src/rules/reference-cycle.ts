import { fallbackChain } from '../catalog/fallbacks.js';
import { type Link, linksOf, type Place, resolveLink } from '../catalog/links.js';
import { messagesOf } from '../catalog/messages.js';
import { type CatalogModel, keyOf } from '../catalog/model.js';
import { pluralPath, splitPluralForm } from '../catalog/plurals.js';
import { defineRule } from './define-rule.js';

const idOf = ({ file, path }: Place): string => `${file.file}\0${path}`;

/** The texts that a link is sure to show for some count. A guess would be a false error. */
function textsBehind(model: CatalogModel, link: Link, locale: string): Place[] {
  const [place] = link.dynamic ? [] : (resolveLink(model, link, locale) ?? []);
  const base = place && messagesOf(model, place.file).get(place.path);
  if (!place || !base) return place ? [place] : [];
  const { context, count } = link.options;
  const message =
    context === undefined || !base.contexts ? base : base.contexts.get(String(context));
  if (!message || (count !== undefined && message.forms.length > 1)) return [];
  // The count is inherited, so a plural form leads to the same form of another plural.
  const { pluralSeparator } = model.syntax;
  const form = splitPluralForm(link.path, pluralSeparator);
  const same = form && pluralPath({ ...form, base: message.path }, pluralSeparator);
  const paths = same && message.forms.includes(same) ? [same] : message.forms;
  return paths.map((path) => ({ file: place.file, path }));
}

/** Whether a link has a text in another namespace too, which i18next takes for a call made from there. */
function hasOtherReading(model: CatalogModel, link: Link, locale: string): boolean {
  if (link.bareKey === undefined) return false;
  const addresses = link.addresses.filter(([name]) => name !== link.file.namespace);
  const [first] = resolveLink(model, link, locale) ?? [];
  return (
    first?.file.namespace === link.file.namespace &&
    Boolean(resolveLink(model, { ...link, addresses }, locale)?.length)
  );
}

/** A depth-first search with a stack of its own, since a chain may be long. */
function* findCycles(edges: Map<string, { from: Place; to: Place[] }>): Generator<Place[]> {
  const done = new Set<string>();
  for (const [start, { from, to }] of edges) {
    if (done.has(start)) continue;
    const trail = [{ place: from, rest: [...to] }];
    const depths = new Map([[start, 0]]);
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const next = top.rest.pop();
      if (!next) {
        done.add(idOf(top.place));
        depths.delete(idOf(top.place));
        trail.pop();
        continue;
      }
      const id = idOf(next);
      const depth = depths.get(id);
      if (depth !== undefined) yield trail.slice(depth).map(({ place }) => place);
      else if (!done.has(id)) {
        depths.set(id, trail.length);
        trail.push({ place: next, rest: [...(edges.get(id)?.to ?? [])] });
      }
    }
  }
}

export const referenceCycle = defineRule({
  code: 'reference-cycle',
  severity: 'error',
  summary: '$t() references lead back to themselves',
  *check({ model }) {
    for (const locale of model.locales.keys()) {
      const edges = new Map<string, { from: Place; to: Place[] }>();
      const ambiguous = new Set<string>();
      const files = fallbackChain(model, locale).flatMap((each) => [
        ...(model.locales.get(each)?.values() ?? []),
      ]);
      for (const link of files.flatMap((file) => linksOf(model, file))) {
        const edge = edges.get(idOf(link)) ?? { from: link, to: [] };
        edges.set(idOf(link), edge);
        if (hasOtherReading(model, link, locale)) ambiguous.add(idOf(link));
        edge.to.push(...textsBehind(model, link, locale));
      }
      const reported = new Set<string>();
      for (const cycle of findCycles(edges)) {
        // A cycle of fallback texts alone is reported in the locale that has them.
        const at = cycle.findIndex(({ file }) => file.locale === locale);
        const first = cycle[at];
        if (!first || reported.has(idOf(first))) continue;
        reported.add(idOf(first));
        const keys = [...cycle.slice(at), ...cycle.slice(0, at + 1)].map(({ file, path }) =>
          keyOf(model, file.namespace, path),
        );
        if (keys.length > 9) keys.splice(7, keys.length - 8, '…');
        yield {
          file: first.file,
          path: first.path,
          message: `The references go round in a circle: ${keys.join(' → ')}.`,
          fix: 'Replace one of them with its text.',
          isWarning: cycle.some((place) => ambiguous.has(idOf(place))),
        };
      }
    }
  },
});
