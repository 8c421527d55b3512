// What i18next's calls and react-i18next's `<Trans>` say about their message.
import { hole, type Term, unknown } from '../../syntax/term.js';
import { alternatives, type Evaluate, readOptions } from '../../values/value.js';
import { contextsOf, type Draft, type DraftContext, pluralOf } from '../draft.js';
import type { KeyUse } from '../key-use.js';
import { textOf, transText } from './trans-text.js';

/** The options that steer i18next, and fill no placeholder. */
const ownOptions = new Set([
  ...['context', 'ordinal', 'ns', 'keyPrefix', 'lng', 'lngs', 'fallbackLng', 'replace'],
  ...['keySeparator', 'nsSeparator', 'returnObjects', 'returnDetails', 'joinArrays'],
  ...['postProcess', 'interpolation', 'skipInterpolation', 'missingInterpolationHandler'],
  ...['formatParams', 'tDescription', 'appendNamespaceToMissingKey'],
]);

const isOfKind = (evaluate: Evaluate, term: Term | undefined, kinds: RegExp): boolean =>
  term !== undefined && alternatives(evaluate(term)).some(({ kind }) => kinds.test(kind));

/** The options that reach `t`. A `<Trans>` spreads them over its props. */
function optionsOf(evaluate: Evaluate, { given, renders }: KeyUse): ReadonlyMap<string, Term> {
  const { properties } = readOptions(evaluate, given?.options);
  if (renders !== 'trans') return properties;
  return new Map([
    ...readOptions(evaluate, properties.get('tOptions')).properties,
    ...[...properties].filter(([name]) => name === 'count' || name === 'context'),
    ...readOptions(evaluate, properties.get('values')).properties,
  ]);
}

function draftOfCall({ model, evaluate }: DraftContext, use: KeyUse): Draft {
  const options = optionsOf(evaluate, use);
  const defaults = new Map<string, string>();
  function note(form: string, term: Term | undefined): void {
    const text = textOf(evaluate, term);
    if (text !== undefined) defaults.set(form, text);
  }
  note('', use.given?.text);
  // In `t(key, label ?? 'Untitled')`, what may be options may also be a default.
  if (isOfKind(evaluate, use.given?.options, /^(string|concat)$/)) defaults.set('', hole);
  for (const [name, term] of options) {
    if (name.startsWith('defaultValue'))
      note(name.split(model.syntax.pluralSeparator).slice(1).join('_'), term);
  }
  const values = [...options.keys()].filter(
    (name) => !ownOptions.has(name) && !name.startsWith('defaultValue'),
  );
  const replaced = readOptions(evaluate, options.get('replace')).properties.keys();
  return {
    defaults,
    parameters: [...new Set([...values, ...replaced])],
    tags: [...use.tags],
    plural: pluralOf(evaluate, options.get('count'), options.get('ordinal')),
    contexts:
      model.syntax.name === 'icu' ? [''] : contextsOf(evaluate, use, options.get('context')),
    takesObject:
      use.passed.has('returnObjects') ||
      use.passed.has('joinArrays') ||
      isOfKind(evaluate, use.given?.text ?? options.get('defaultValue'), /^(array|object)$/),
  };
}

function draftOfTrans(context: DraftContext, use: KeyUse): Draft {
  const { evaluate, setup, majorOf } = context;
  const plain = draftOfCall(context, use);
  const { properties: props } = readOptions(evaluate, use.given?.options);
  const tree = use.given?.children ?? [];
  const children =
    tree.length > 0 ? transText(context, tree) : textOf(evaluate, props.get('children'));
  const attribute = textOf(evaluate, props.get('defaults'));
  // Compilers differ in what they keep of a line break in an attribute.
  const isAmbiguous = attribute?.includes('\n') && isAttribute(props.get('defaults'));
  const given = isAmbiguous ? attribute?.replace(/\r?\n\s+/g, ' ') : attribute;
  const text = given || plain.defaults.get('') || children;
  if (text) plain.defaults.set('', text);
  // A `{{ count }}` among the children selects a plural form since version 16.4.
  if (
    use.passed.has('count') &&
    children?.includes('{{count') &&
    (majorOf('react-i18next') ?? 17) >= 17
  )
    plain.plural ??= pluralOf(evaluate, unknown, optionsOf(evaluate, use).get('ordinal'));
  if (props.has('i18nKey')) return plain;
  if (setup.hashesTransKeys) return { ...plain, key: hole };
  return tree.length > 0 && children ? { ...plain, key: children } : plain;
}

const isAttribute = (term: Term | undefined): boolean =>
  term?.kind === 'string' && term.style === 'attribute';

export const draft = (context: DraftContext, use: KeyUse): Draft =>
  use.renders === 'trans' ? draftOfTrans(context, use) : draftOfCall(context, use);
