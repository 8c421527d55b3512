import type { Alignment } from '../catalog/align.js';
import type { Message } from '../catalog/messages.js';
import type { CatalogModel } from '../catalog/model.js';
import { type PluralForm, splitPluralForm } from '../catalog/plurals.js';

/** The texts that one file has for one plural, cardinal or ordinal. */
export interface PluralGroup {
  source: Message;
  base: string;
  ordinal: boolean;
  /** By path. Empty where the file has only the bare key. */
  forms: Map<string, PluralForm>;
}

const grouped = new WeakMap<Alignment, PluralGroup[]>();

export function pluralGroups(model: CatalogModel, alignment: Alignment): PluralGroup[] {
  const known = grouped.get(alignment);
  if (known) return known;
  const groups = new Map<string, PluralGroup>();
  alignment.variants.forEach((source, path) => {
    const isBare = path === source.path;
    const form = isBare ? undefined : splitPluralForm(path, model.syntax.pluralSeparator);
    if (!form && !isBare) return;
    const { base = path, ordinal = false } = form ?? {};
    const id = `${ordinal} ${base}`;
    const group = groups.get(id) ?? { source, base, ordinal, forms: new Map() };
    groups.set(id, group);
    if (form) group.forms.set(path, form);
  });
  grouped.set(alignment, [...groups.values()]);
  return [...groups.values()];
}
