import { keyForms } from './keys.js';
import { messageForms } from './messages.js';
import { fileKinds } from './module.js';
import { Random } from './random.js';
import { translatorForms } from './translators.js';

/** What sets an app apart. The first choice of each is the plainest. */
const choices = {
  workspace: ['none', 'subfolder', 'shared catalog', 'dependency', 'two catalogs'],
  layout: ['namespaces', 'one file'],
  folder: ['locales', 'public/locales', 'src/i18n/locales'],
  loader: ['fs', 'imports'],
  instance: ['global', 'own'],
  options: ['inline', 'imported'],
  locales: ['de', 'de pl', 'ar ja', 'de de-CH ru'],
  keys: ['nested', 'flat'],
  defaultNS: ['common', ['common', 'shop']],
  defaultNSFrom: ['defaultNS', 'ns', 'setDefaultNamespace'],
  fallbackNS: [false, 'common', ['shop', 'common']],
  keySeparator: ['.', '/', false],
  nsSeparator: [':', '::', '|'],
  pluralSeparator: ['_', '--'],
  contextSeparator: ['_', '#'],
  returnEmptyString: [undefined, false, true],
  hasConfig: [false, true],
  runFrom: ['root', 'catalog', 'app'],
};

export type Setup = { [Name in keyof typeof choices]: (typeof choices)[Name][number] };

/** One module of the program: it gets a translator, makes keys and shows their messages. */
export interface Feature {
  seed: number;
  translator: string;
  key: string;
  message: string;
  file: string;
}

export interface Recipe {
  seed: number;
  setup: Setup;
  features: Feature[];
}

const plainFeature = { translator: 'global', key: 'literal', message: 'plain', file: 'js' };
const oftenVaried = ['workspace', 'locales', 'loader', 'runFrom'];

/** One of these may hold back a whole catalog and so hide every other fault, so they are rare. */
const opaqueForms = new Set([
  ...['in an object', 'assigned later', 'in a class', 'passed with its key', 'wrapper', 'prop'],
  ...['given to a callback', 'object keys', 'Map', 'thrown error', 'JSON data', 'too deep'],
  ...['input', 'input with hints', 'input with a default', 'input in a table'],
]);

export function recipeOf(seed: number): Recipe {
  const random = new Random(seed);
  const setup = Object.fromEntries(
    Object.entries(choices).map(([name, [plain, ...others]]) => [
      name,
      random.chance(oftenVaried.includes(name) ? 60 : 20) ? random.pick<unknown>(others) : plain,
    ]),
  ) as Setup;
  const features = Array.from({ length: 2 + random.below(3) }, (_, index) => {
    const choose = (forms: string[], plainPercent: number) => {
      const isOpaque =
        index === 0 && forms.some((form) => opaqueForms.has(form)) && random.chance(14);
      if (!isOpaque && random.chance(plainPercent)) return forms[0];
      return random.pick(forms.filter((form) => opaqueForms.has(form) === isOpaque));
    };
    return {
      seed: random.below(2 ** 30),
      translator: choose(Object.keys(translatorForms), 0),
      key: choose(Object.keys(keyForms), 45),
      message: choose(Object.keys(messageForms), 20),
      file: choose(fileKinds, 30),
    };
  });
  return { seed, setup, features };
}

/** The recipes that are one step plainer. */
export function plainerRecipes(recipe: Recipe): Recipe[] {
  const { setup, features } = recipe;
  const fewer = features.map((_, index) => ({ ...recipe, features: features.toSpliced(index, 1) }));
  const plainerSetups = Object.entries(choices)
    .filter(([name, [plain]]) => setup[name] !== plain)
    .map(([name, [plain]]) => ({ ...recipe, setup: { ...setup, [name]: plain } }));
  const plainerFeatures = features.flatMap((feature, index) =>
    Object.entries(plainFeature)
      .filter(([name, plain]) => feature[name] !== plain)
      .map(([name, plain]) => ({
        ...recipe,
        features: features.with(index, { ...feature, [name]: plain }),
      })),
  );
  return [...(features.length > 1 ? fewer : []), ...plainerSetups, ...plainerFeatures];
}

/** What is not plain about a recipe, in one line. */
export function describeRecipe({ setup, features }: Recipe) {
  const settings = Object.entries(setup)
    .filter(([name, value]) => value !== choices[name][0])
    .map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  const forms = features.map(
    ({ translator, key, message, file }) => `[${translator} / ${key} / ${message} / ${file}]`,
  );
  return [...forms, ...settings].join(' ');
}
