import { quote } from './module.js';
import type { Scene, Translator } from './scene.js';

const callOf =
  (callee: string): Translator['call'] =>
  (key, options) => {
    const fields = Object.entries(options).map(([name, value]) => `${name}: ${value}`);
    return `${callee}(${key}${fields.length > 0 ? `, { ${fields.join(', ')} }` : ''})`;
  };

const direct = (callee: string, scope = {}): Translator => ({
  ...scope,
  isDirect: true,
  call: callOf(callee),
});

/** Chooses what a translator is fixed to, and gives the arguments that say so. */
function chooseScope({ random, catalog, namespace, group }: Scene) {
  const kind = random.pick(['none', 'one', 'one', 'several', 'prefix', 'prefix']);
  if (kind === 'none') return { namespaceCode: '', prefixCode: '' };
  const namespaces = [namespace];
  if (kind === 'several') namespaces.push(random.pick(catalog.namespaces));
  const prefix = kind === 'prefix' ? group.slice(0, 1 + random.below(group.length)) : undefined;
  return {
    namespaces,
    prefix,
    namespaceCode: kind === 'several' ? `[${namespaces.map(quote).join(', ')}]` : quote(namespace),
    prefixCode: prefix ? quote(prefix.join(catalog.separator)) : '',
  };
}

function fixed(scene: Scene) {
  const scope = chooseScope(scene);
  const args = ['null', scope.namespaceCode, scope.prefixCode].filter(Boolean);
  return { scope, code: `i18n.getFixedT(${args.join(', ')})` };
}

/** Declares `t` in the body. */
function declareFixed(scene: Scene) {
  const { scope, code } = fixed(scene);
  scene.module.head.add(scene.i18nImport);
  scene.module.body.push(`const t = ${code};`);
  return scope;
}

function hook(scene: Scene) {
  const scope = chooseScope(scene);
  const args = [scope.namespaceCode, scope.prefixCode && `{ keyPrefix: ${scope.prefixCode} }`];
  scene.module.isComponent = true;
  const imports = [scene.module.importLine('{ useTranslation }', 'react-i18next')];
  const list = args.filter(Boolean).join(', ');
  return { scope, imports, list, code: `useTranslation(${list})` };
}

function declareHook(scene: Scene, pattern = '{ t }') {
  const { scope, imports, code } = hook(scene);
  scene.module.head.add(imports[0]);
  scene.module.body.push(`const ${pattern} = ${code};`);
  return scope;
}

function trans(scene: Scene, attributes: string, scope = {}): Translator {
  scene.module.isComponent = true;
  scene.module.import('{ Trans }', 'react-i18next');
  const names = { defaultValue: 'defaults' };
  return {
    ...scope,
    isElement: true,
    call: (key, options) => {
      const props = Object.entries(options).map(([name, value]) =>
        ['count', 'context', 'ns', 'defaultValue'].includes(name)
          ? ` ${names[name] ?? name}={${value}}`
          : ` tOptions={{ ${name}: ${value} }}`,
      );
      const value = /^'[^']*'$/.test(key) ? key.replaceAll("'", '"') : `{${key}}`;
      return `<Trans${attributes} i18nKey=${value}${props.join('')} />`;
    },
  };
}

/** The ways in which apps come by a translator. */
export const translatorForms: Record<string, (scene: Scene) => Translator> = {
  global({ module, i18nImport }) {
    module.head.add(i18nImport);
    return direct('i18n.t');
  },
  destructured({ module, i18nImport }) {
    module.head.add(i18nImport);
    module.body.push('const { t: translate } = i18n;');
    return direct('translate');
  },
  bound: ({ module, i18nImport }) => direct(module.define('__', 'i18n.t.bind(i18n)', [i18nImport])),
  getFixedT: (scene) => direct('t', declareFixed(scene)),
  'getFixedT in a module'(scene) {
    const { scope, code } = fixed(scene);
    return direct(scene.module.define('tr', code, [scene.i18nImport]), scope);
  },
  'with a default text'(scene) {
    const scope = declareFixed(scene);
    return { ...scope, call: (key, options) => callOf('t')(`${key}, 'Untranslated'`, options) };
  },
  'keyPrefix option'({ module, i18nImport, namespace, group, catalog }) {
    const keyPrefix = quote(group.join(catalog.separator));
    module.head.add(i18nImport);
    module.body.push(`const t = i18n.getFixedT(null, '${namespace}');`);
    const call = (key, options) => callOf('t')(key, { keyPrefix, ...options });
    return { namespaces: [namespace], prefix: group, call };
  },
  cloneInstance({ module, i18nImport, namespace }) {
    module.head.add(i18nImport);
    const options = `{ defaultNS: '${namespace}', lng: i18n.language, initAsync: false }`;
    module.body.push(`const clone = i18n.cloneInstance(${options});`);
    return direct('clone.t', { namespaces: [namespace] });
  },
  factory(scene) {
    const scope = chooseScope(scene);
    const value = '(ns, prefix) => i18n.getFixedT(null, ns, prefix)';
    const factory = scene.module.define('translatorFor', value, [scene.i18nImport]);
    const args = [scope.namespaceCode, scope.prefixCode].filter(Boolean).join(', ');
    scene.module.body.push(`const t = ${factory}(${args});`);
    return direct('t', scope);
  },
  'unknown prefix'({ module, i18nImport, namespace, group, catalog, input }) {
    const prefix = input(group.join(catalog.separator));
    module.head.add(i18nImport);
    module.body.push(`const t = i18n.getFixedT(null, '${namespace}', ${prefix});`);
    return direct('t', { namespaces: [namespace], prefix: group });
  },
  'unknown namespace'({ module, i18nImport, namespace, input }) {
    module.head.add(i18nImport);
    module.body.push(`const t = i18n.getFixedT(null, ${input(namespace)});`);
    return direct('t', { namespaces: [namespace] });
  },
  'in an object'(scene) {
    const scope = declareFixed(scene);
    scene.module.body.push('const request = { user: 1, say: t };');
    return direct('request.say', scope);
  },
  'assigned later'(scene) {
    const { scope, code } = fixed(scene);
    const services = scene.module.define('services', '{}');
    scene.module.head.add(scene.i18nImport);
    scene.module.body.push(`${services}.text = ${code};`);
    return direct(`${services}.text`, scope);
  },
  'in a class'(scene) {
    const scope = declareFixed(scene);
    const value =
      'class { constructor(tr) { this.tr = tr; } label(k, o) { return this.tr(k, o); } }';
    scene.module.body.push(`const mailer = new ${scene.module.define('Mailer', value)}(t);`);
    return { ...scope, call: callOf('mailer.label') };
  },
  'given to a callback'(scene) {
    const { scope, code } = fixed(scene);
    const run = scene.module.define('localized', `(use) => use(${code})`, [scene.i18nImport]);
    const name = scene.random.pick(['t', 'say']);
    return {
      ...scope,
      call: (key, options) => `${run}((${name}) => ${callOf(name)(key, options)})`,
    };
  },
  'passed with its key'(scene) {
    const scope = declareFixed(scene);
    const label = scene.module.define('labelWith', '(say, key, options) => say(key, options)');
    return { ...scope, call: (key, options) => callOf(label)(`t, ${key}`, options) };
  },
  wrapper(scene) {
    const { scope, code } = fixed(scene);
    const value = scene.random.pick([
      `(key, options) => ${code}(key, options)`,
      `(...args) => ${code}(...args)`,
      `function (key, options = {}) { return ${code}(key, { app: 'Acme', ...options }); }`,
    ]);
    return { ...scope, call: callOf(scene.module.define('text', value, [scene.i18nImport])) };
  },
  'wrapper that adds a prefix'({ module, i18nImport, namespace, group, catalog }) {
    const start = namespace + catalog.setup.nsSeparator + [...group, ''].join(catalog.separator);
    const value = `(key, options) => i18n.t(\`${start}\${key}\`, options)`;
    const call = callOf(module.define('text', value, [i18nImport]));
    return { namespaces: [namespace], prefix: group, call };
  },
  useTranslation: (scene) => direct('t', declareHook(scene)),
  'useTranslation as a pair': (scene) => direct('tr', declareHook(scene, '[tr]')),
  'useTranslation as an object': (scene) => direct('intl.t', declareHook(scene, 'intl')),
  'own hook'(scene) {
    const { scope, imports, code } = hook(scene);
    const name = scene.module.define(
      'useTexts',
      `() => { const { t } = ${code}; return t; }`,
      imports,
    );
    scene.module.body.push(`const t = ${name}();`);
    return direct('t', scope);
  },
  withTranslation(scene) {
    const { scope, list } = hook(scene);
    scene.module.import('{ withTranslation }', 'react-i18next');
    scene.module.props = '{ t }';
    scene.module.wrap = (component) => `withTranslation(${list})(${component})`;
    return direct('t', scope);
  },
  I18nextProvider({ module, i18nImport, namespace }) {
    module.isComponent = true;
    module.head.add(i18nImport);
    module.import('{ I18nextProvider, useTranslation }', 'react-i18next');
    module.body.push('const { t } = useTranslation();');
    module.wrap = (component) =>
      `() => <I18nextProvider i18n={i18n} defaultNS="${namespace}"><${component} /></I18nextProvider>`;
    return direct('t', { namespaces: [namespace] });
  },
  Translation({ module, namespace }) {
    module.isComponent = true;
    module.import('{ Translation }', 'react-i18next');
    return {
      namespaces: [namespace],
      isElement: true,
      call: (key, options) =>
        `<Translation ns="${namespace}">{(tr) => ${callOf('tr')(key, options)}}</Translation>`,
    };
  },
  Trans: (scene) => trans(scene, ''),
  'Trans with ns': (scene) =>
    trans(scene, ` ns="${scene.namespace}"`, { namespaces: [scene.namespace] }),
  'Trans with t': (scene) => trans(scene, ' t={t}', declareHook(scene)),
  prop(scene) {
    const { scope, imports, code } = hook(scene);
    const value = `({ labelKey, ...rest }) => { const { t } = ${code}; return <b>{t(labelKey, rest)}</b>; }`;
    const name = scene.module.define('Label', value, imports);
    const props = (options) => Object.entries(options).map(([prop, each]) => ` ${prop}={${each}}`);
    return {
      ...scope,
      isElement: true,
      call: (key, options) => `<${name} labelKey={${key}}${props(options).join('')} />`,
    };
  },
};
