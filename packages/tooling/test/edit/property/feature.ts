import type { Catalog, Key } from './catalog.js';
import { keyForms, readsKeysFromInput } from './keys.js';
import { messageForms } from './messages.js';
import { Module, quote } from './module.js';
import { Random } from './random.js';
import type { Feature } from './recipe.js';
import type { Scene, Translator } from './scene.js';
import { translatorForms } from './translators.js';

export interface Place {
  catalog: Catalog;
  /** The folder of the package that has the module. */
  owner: string;
  /** Where the instance comes from, as `Module.importLine` takes it. */
  instance: string;
  inputs: Record<string, unknown>;
  sourceOf(file: string): string;
}

const groups = ['cart', 'profile', 'errors', 'nav', 'billing'];
const leafPairs = [
  ['title', 'save'],
  ['title', 'titleShort'],
  ['first_name', 'last_name'],
  ['sign-in', 'sign-out'],
  ['404', '500'],
  ['Are you sure?', 'Try again'],
];

/** Chooses the keys' namespace, and how a call reaches it. */
function chooseRoute({ catalog, random, module }: Scene, translator: Translator, feature: Feature) {
  const given = translator.namespaces ?? catalog.defaultNamespaces;
  // react-i18next searches only the first, unless `nsMode` says otherwise.
  const searched = module.isComponent ? given.slice(0, 1) : [...given];
  const route = random.pick(['own', 'own', 'own', 'fallback', 'in the key', 'option']);
  if (route === 'fallback') searched.push(...catalog.fallbackNamespaces);
  // A computed key under a translator with a namespace is taken to stay in that namespace.
  const mustStay = translator.namespaces && readsKeysFromInput(feature.key);
  if (route === 'in the key' && !translator.prefix && !mustStay) {
    const namespace = random.pick(catalog.namespaces);
    return { namespace, start: namespace + catalog.setup.nsSeparator };
  }
  if (route === 'option' && feature.translator !== 'Trans with ns' && !translator.prefix) {
    const namespace = random.pick(catalog.namespaces);
    return { namespace, options: { ns: quote(namespace) } };
  }
  return { namespace: random.pick(searched) };
}

/** Writes a feature's module, and adds its messages to the catalog. */
export function buildFeature(feature: Feature, place: Place) {
  const { catalog, inputs } = place;
  const random = new Random(feature.seed);
  const id = feature.seed % 100_000;
  const module = new Module(place.owner, `f${feature.seed}`, feature.file, random);
  const isGlobal = place.instance === 'i18next';
  let inputCount = 0;
  const scene: Scene = {
    random,
    catalog,
    module,
    namespace: random.pick(catalog.namespaces),
    group: [random.pick(groups) + id, ...(random.chance(30) ? ['form'] : [])],
    i18nImport: module.importLine(isGlobal ? 'i18n' : '{ i18n }', place.instance),
    sourceOf: place.sourceOf,
    input(value) {
      const name = `${module.name}_${inputCount++}`;
      inputs[name] = value;
      module.head.add('const input = JSON.parse(process.argv[2]);');
      return `input.${name}`;
    },
  };
  const leaves = random.pick(leafPairs);
  const translator = translatorForms[feature.translator](scene);
  const { namespace, start = '', options = {} } = chooseRoute(scene, translator, feature);
  const keys: Key[] = leaves.map((leaf) => ({ namespace, path: [...scene.group, leaf] }));
  const [message] = keys.map((key) => messageForms[feature.message](scene, key, translator));

  // The same path in other namespaces is another key, which the call may or may not reach first.
  if (feature.message === 'plain' && random.chance(40)) {
    const twin = { ...keys[0], namespace: random.pick(catalog.namespaces) };
    for (const locale of catalog.locales) catalog.set(locale, twin, catalog.text(locale));
  }

  const base =
    start + [...scene.group.slice(translator.prefix?.length), ''].join(catalog.separator);
  const spelling = {
    base,
    leaves,
    keys: leaves.map((leaf) => base + leaf),
    isSelectable: Boolean(translator.isDirect) && !start && catalog.setup.keySeparator === '.',
  };
  const isInList = translator.isDirect && feature.key !== 'selector' && random.chance(15);
  const hasSharedOptions = translator.isDirect && random.chance(15);
  const { format = (call) => call, related = [] } = message;
  keyForms[feature.key](scene, spelling, (expression, comment) => {
    const key = isInList ? `['${base}special', ${expression}]` : expression;
    for (const each of message.calls) {
      let call = translator.call(key, { ...options, ...each });
      if (hasSharedOptions) {
        const name = `options${module.body.length}`;
        const fields = Object.entries({ ...options, ...each }).map((field) => field.join(': '));
        module.body.push(`const ${name} = { ${fields.join(', ')} };`);
        call = translator.call(`${key}, ${name}`, {});
      }
      // The comment speaks of a call's own key, so it is no use above a wrapper.
      if (comment && translator.isDirect) module.body.push(comment);
      module.body.push(`shown.push(${format(call)});`);
    }
  });
  return { file: module.file, files: module.finish(), keys: [...keys, ...related] };
}
