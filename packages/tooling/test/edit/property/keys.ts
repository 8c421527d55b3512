import { quote } from './module.js';
import type { Scene, Show, Spelling } from './scene.js';

type KeyForm = (scene: Scene, spelling: Spelling, show: Show) => void;

/** Shows each key in turn, through a loop's variable. */
function loop({ module }: Scene, head: string, body: () => void) {
  module.body.push(`for (const ${head}) {`);
  body();
  module.body.push('}');
}

const list = (items: string[]) => `[${items.map(quote).join(', ')}]`;
const directive = (names: string[]) =>
  `// keyrail-keys ${names.map((name) => (name.includes(' ') ? `"${name}"` : name)).join(' ')}`;

/** The ways in which code comes by a key. "Input" is data that no file holds. */
export const keyForms: Record<string, KeyForm> = {
  literal(_, { keys }, show) {
    for (const key of keys) show(quote(key));
  },
  selector(_, { keys, isSelectable }, show) {
    const steps = (key: string) =>
      key.split('.').map((step) => (/^[a-z]\w*$/i.test(step) ? `.${step}` : `['${step}']`));
    for (const key of keys) show(isSelectable ? `($) => $${steps(key).join('')}` : `\`${key}\``);
  },
  conditional: (scene, { keys: [a, b] }, show) =>
    loop(scene, `isOn of ${scene.input([true, false])}`, () => show(`isOn ? '${a}' : '${b}'`)),
  constant({ module }, { keys }, show) {
    for (const [index, key] of keys.entries()) show(module.define(`KEY_${index}`, quote(key)));
  },
  reassigned(scene, { keys: [a, b] }, show) {
    loop(scene, `isOn of ${scene.input([true, false])}`, () => {
      scene.module.body.push(`let key = '${a}';`, `if (isOn) key = '${b}';`);
      show('key');
    });
  },
  table(scene, { keys: [a, b] }, show) {
    const table = scene.module.define('LABELS', `{ on: '${a}', off: '${b}' }`);
    loop(scene, `state of ${scene.input(['on', 'off'])}`, () => show(`${table}[state]`));
  },
  'mutated table'(scene, { keys: [a, b] }, show) {
    const table = scene.module.define('LABELS', `{ on: '${a}' }`);
    const change = scene.random.pick([
      () => `${table}.off = '${b}';`,
      () => `Object.assign(${table}, { off: '${b}' });`,
      () => `${scene.module.define('add', `(to) => { to.off = '${b}'; }`)}(${table});`,
    ]);
    scene.module.body.push(change());
    loop(scene, `state of ${scene.input(['on', 'off'])}`, () => show(`${table}[state]`));
  },
  'list that grows'(scene, { keys: [a, b] }, show) {
    const menu = scene.module.define('menu', `[{ id: 1, label: '${a}' }]`);
    scene.module.body.push(`${menu}.push({ id: 2, label: '${b}' });`);
    loop(scene, `item of ${menu}`, () => show('item.label'));
  },
  rows(scene, { keys }, show) {
    const rows = keys.map((key, id) => `{ id: ${id}, label: '${key}' }`);
    loop(scene, `{ label } of ${scene.module.define('rows', `[${rows}]`)}`, () => show('label'));
  },
  'object keys'(scene, { keys }, show) {
    const widths = scene.module.define('widths', `{ ${keys.map((key) => `'${key}': 80`)} }`);
    loop(scene, `key of Object.keys(${widths})`, () => show('key'));
  },
  Map(scene, { keys }, show) {
    const map = scene.module.define('labels', `new Map([${keys.map((k, n) => `[${n}, '${k}']`)}])`);
    loop(scene, `code of ${scene.input([0, 1])}`, () => show(`${map}.get(code)`));
  },
  function(scene, { keys: [a, b] }, show) {
    const value = `(code) => { switch (code) { case 0: return '${a}'; default: return '${b}'; } }`;
    const keyFor = scene.module.define('keyFor', value);
    loop(scene, `code of ${scene.input([0, 1])}`, () => show(`${keyFor}(code)`));
  },
  'thrown error'({ module }, { keys }, show) {
    for (const key of keys) {
      module.body.push(`try { throw new Error('${key}'); } catch (error) {`);
      show('error.message');
      module.body.push('}');
    }
  },
  'template of a list': (scene, { base, leaves }, show) =>
    loop(scene, `name of ${scene.module.define('names', list(leaves))}`, () =>
      show(`\`${base}\${name}\``),
    ),
  'template of a constant'({ module }, { base, leaves }, show) {
    const start = module.define('BASE', quote(base));
    for (const leaf of leaves) show(`\`\${${start}}${leaf}\``);
  },
  'template of input': (scene, { base, leaves }, show) =>
    loop(scene, `name of ${scene.input(leaves)}`, () =>
      show(
        scene.random.pick([
          `\`${base}\${name}\``,
          `'${base}' + name`,
          `['${base}', name].join('')`,
          `'${base}'.concat(name)`,
          `'${base}%s'.replace('%s', name)`,
        ]),
      ),
    ),
  'strings with a bare comment'(scene, { keys }, show) {
    const sorted = `${scene.module.define('columns', list(keys))}.toSorted().map((each) => each.trim())`;
    loop(scene, `key of ${sorted}`, () => show('key', '// keyrail-keys'));
  },
  'JSON data'(scene, { keys }, show) {
    scene.module.files[`${scene.module.folder}/menu.json`] = keys.map((label) => ({ label }));
    scene.module.import('menu', './menu.json');
    loop(scene, 'item of menu', () => show('item.label'));
  },
  'input with listed keys': (scene, { keys }, show) =>
    loop(scene, `key of ${scene.input(keys)}`, () => show('key', directive(keys))),
  'input with a pattern': (scene, { base, keys }, show) =>
    loop(scene, `key of ${scene.input(keys)}`, () => show('key', directive([`${base}*`]))),
  input: (scene, { keys }, show) => loop(scene, `key of ${scene.input(keys)}`, () => show('key')),
  'input with hints'(scene, { keys }, show) {
    scene.module.body.push(...keys.map((key) => `// t('${key}')`));
    loop(scene, `key of ${scene.input(keys)}`, () => show('key'));
  },
  'input with a default': (scene, { keys: [a, b] }, show) =>
    loop(scene, `key of ${scene.input([a, null])}`, () => show(`key ?? '${b}'`)),
  'input in a table'(scene, { keys: [a, b] }, show) {
    const table = scene.module.define('LABELS', `{ on: '${a}' }`);
    scene.module.body.push(`Object.assign(${table}, ${scene.input({ off: b })});`);
    loop(scene, `key of Object.values(${table})`, () => show('key'));
  },
};

/** Whether a form takes whole keys from the input. */
export const readsKeysFromInput = (form: string) => form.startsWith('input');
