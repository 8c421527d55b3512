import type { Key } from './catalog.js';
import { quote } from './module.js';
import type { Message, Scene, Translator } from './scene.js';

type MessageForm = (scene: Scene, key: Key, translator: Translator) => Message;

/** English, and most of the other locales. */
const localesWithKey = ({ catalog, random }: Scene) =>
  catalog.locales.filter((locale) => locale === 'en' || random.chance(70));

function addText(scene: Scene, key: Key, suffix = '', locales = localesWithKey(scene)) {
  for (const locale of locales) scene.catalog.set(locale, key, scene.catalog.text(locale), suffix);
}

function addPlural(scene: Scene, key: Key, before = '', type: Intl.PluralRuleType = 'cardinal') {
  const { catalog, random } = scene;
  for (const locale of localesWithKey(scene)) {
    const { pluralCategories } = new Intl.PluralRules(locale, { type }).resolvedOptions();
    const forms = pluralCategories.filter(() => locale === 'en' || random.chance(90)).sort();
    if (type === 'cardinal' && random.chance(30)) forms.push('zero');
    for (const form of forms) {
      const suffix = before + catalog.setup.pluralSeparator + form;
      catalog.set(locale, key, `${catalog.text(locale)} {{count}}`, suffix);
    }
  }
}

const counts = (options = {}) => [0, 1, 2, 5].map((count) => ({ count: `${count}`, ...options }));
const besides = ({ namespace, path }: Key, end: string): Key => ({
  namespace,
  path: [`${path[0]}Parts`, path.at(-1) + end],
});

function plain(scene: Scene, key: Key): Message {
  addText(scene, key);
  return { calls: [{}] };
}

/** Gives `key` a text that refers to another key, in the locales that have it. */
function refer(
  scene: Scene,
  key: Key,
  target: Key,
  { options = '', locales = localesWithKey(scene) },
) {
  const { catalog } = scene;
  const name = target.namespace + catalog.setup.nsSeparator + target.path.join(catalog.separator);
  const isShort =
    catalog.namespaces.length === 1 || catalog.fallbackNamespaces.includes(target.namespace);
  const reference = `$t(${isShort ? target.path.join(catalog.separator) : name}${options})`;
  for (const locale of locales) catalog.set(locale, key, `${catalog.text(locale)} ${reference}`);
}

/** The kinds of messages, with the options that calls give them. */
export const messageForms: Record<string, MessageForm> = {
  plain,
  plural(scene, key) {
    addPlural(scene, key);
    return { calls: counts() };
  },
  ordinal(scene, key) {
    addPlural(scene, key, `${scene.catalog.setup.pluralSeparator}ordinal`, 'ordinal');
    return { calls: counts({ ordinal: 'true' }) };
  },
  'plural only in translations'(scene, key) {
    addText(scene, key, '', ['en']);
    const separator = scene.catalog.setup.pluralSeparator;
    for (const form of ['one', 'few', 'other'])
      addText(scene, key, separator + form, scene.catalog.locales.slice(1));
    return { calls: counts() };
  },
  context(scene, key) {
    const { contextSeparator } = scene.catalog.setup;
    if (scene.random.chance(70)) addText(scene, key);
    for (const name of ['male', 'female']) addText(scene, key, contextSeparator + name);
    return { calls: [{ context: quote('male') }, { context: scene.input('female') }] };
  },
  'context only in translations'(scene, key) {
    addText(scene, key);
    addText(
      scene,
      key,
      `${scene.catalog.setup.contextSeparator}formal`,
      scene.catalog.locales.slice(1),
    );
    return { calls: [{ context: scene.random.pick([quote('formal'), scene.input('formal')]) }] };
  },
  'context and plural'(scene, key) {
    addPlural(scene, key);
    addPlural(scene, key, `${scene.catalog.setup.contextSeparator}female`);
    return { calls: [...counts({ context: quote('female') }), { count: '1' }] };
  },
  'only in translations'(scene, key) {
    addText(scene, key, '', scene.catalog.locales.slice(1));
    return { calls: [{ defaultValue: quote(scene.catalog.text('code')) }] };
  },
  reference(scene, key) {
    const target = besides(key, 'Name');
    addText(scene, target);
    refer(scene, key, target, {});
    return { calls: [{}], related: [target] };
  },
  'reference to a plural'(scene, key) {
    const target = besides(key, 'Items');
    addPlural(scene, target);
    refer(scene, key, target, { options: ', {"count": {{n}} }' });
    return { calls: [{ n: '1' }, { n: '5' }], related: [target] };
  },
  'reference with a placeholder'(scene, key) {
    const target = besides(key, 'Kind');
    addText(scene, target);
    refer(scene, key, { ...target, path: [target.path[0], '{{kind}}'] }, {});
    const interpolation = '{ skipOnVariables: false }';
    return { calls: [{ kind: scene.input(target.path[1]), interpolation }], related: [target] };
  },
  'reference only in translations'(scene, key) {
    const [target, locales] = [besides(key, 'Case'), scene.catalog.locales.slice(1)];
    addText(scene, key, '', ['en']);
    addText(scene, target, '', scene.random.pick([locales, ['en']]));
    refer(scene, key, target, { locales });
    return { calls: [{}], related: [target] };
  },
  array(scene, key, { isElement }) {
    const { catalog, random } = scene;
    for (const locale of localesWithKey(scene)) {
      const items = Array.from({ length: 2 + random.below(2) }, () => catalog.text(locale));
      catalog.set(locale, key, items);
    }
    const isJoined = isElement || random.chance(50);
    return isJoined
      ? { calls: [{ joinArrays: quote(' ') }] }
      : { calls: [{ returnObjects: 'true' }], format: (call) => `${call}.join(' ')` };
  },
  object(scene, key, { isElement }) {
    const { catalog, random } = scene;
    if (isElement) return plain(scene, key);
    for (const locale of localesWithKey(scene))
      catalog.set(locale, key, { question: catalog.text(locale), answer: catalog.text(locale) });
    const isListed = random.chance(50);
    return {
      calls: [{ returnObjects: 'true' }],
      format: (call) => (isListed ? `Object.values(${call}).join(' ')` : `${call}.answer`),
      related: [{ ...key, path: [...key.path, 'answer'] }],
    };
  },
  'also read from the store'(scene, key) {
    const { catalog, module, random } = scene;
    const target = besides(key, 'Raw');
    addText(scene, target, '', ['en']);
    const [store, path] = [`'en', '${target.namespace}'`, target.path.join(catalog.separator)];
    const steps = catalog
      .stepsOf(target.path)
      .map((step) => `['${step}']`)
      .join('');
    const read = random.pick([
      `getResource(${store}, '${path}')`,
      `getResourceBundle(${store})${steps}`,
    ]);
    module.head.add(scene.i18nImport);
    module.body.push(`shown.push(i18n.${read});`);
    return { ...plain(scene, key), related: [target] };
  },
  'also read from the file, or else in English'(scene, key) {
    const { catalog, module, random } = scene;
    const target = besides(key, 'Tag');
    addText(scene, target);
    const [english, own] = catalog.locales.slice(0, 2).map((locale) => {
      module.import(`${locale}Texts`, scene.sourceOf(catalog.fileOf(locale, target.namespace)));
      const steps = catalog.stepsOf(target.path).map((step) => `?.['${step}']`);
      return `${locale}Texts${steps.join('')}`;
    });
    module.body.push(`shown.push(${own} ${random.pick(['??', '||'])} ${english});`);
    return { ...plain(scene, key), related: [target] };
  },
  'also read from the file'(scene, key) {
    const { catalog, module, random } = scene;
    const target = besides(key, 'Meta');
    const locale = random.pick(catalog.locales);
    addText(scene, target, '', ['en', locale]);
    const name = `texts${module.body.length}${key.path.at(-1)?.replace(/\W/g, '')}`;
    const source = scene.sourceOf(catalog.fileOf(locale, target.namespace));
    if (module.isCommonJs || random.chance(50)) module.import(name, source);
    else {
      const line = module.importLine(`{ default as ${name} }`, source).replace('import', 'export');
      module.files[`${module.folder}/${name}.js`] = `${line}\n`;
      module.import(`{ ${name} }`, `./${name}.js`);
    }
    const steps = catalog.stepsOf(target.path);
    const isComputed = random.chance(30);
    const reads = steps.map((step, index) => {
      if (isComputed && index === steps.length - 1) return `[${scene.input(step)}]`;
      return /^[a-z]\w*$/i.test(step) ? `.${step}` : `['${step}']`;
    });
    module.body.push(`shown.push(${name}${reads.join('')});`);
    return { ...plain(scene, key), related: [target] };
  },
};
