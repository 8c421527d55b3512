import {
  describeSetting,
  type Flag,
  fileVariableOf,
  parseEnvText,
  type SchemaData,
  type Variable,
} from '@keyrail/env/internal';

/** The value as a .env file must have it to read it back. */
function quote(value: string): string {
  if (/^[\w@%+=:,./?&-]*$/.test(value)) return value;
  // Next and Vite expand inside single quotes too, so `\$` is what all three agree on.
  const escaped = value.replaceAll('$', '\\$');
  const forms = [`"${escaped.replaceAll('\r', '\\r')}"`, `\`${escaped}\``, escaped];
  const candidates = [...(value.includes('$') ? [] : [`'${value}'`]), ...forms];
  const isExact = (form: string) =>
    !form.slice(1, -1).includes(/^["'`]/.exec(form)?.[0] ?? '\n') &&
    parseEnvText(`V=${form}`, '').assignments[0]?.value === escaped;
  return candidates.find(isExact) ?? '';
}

const comment = (text = '') =>
  text.split(/[\r\n\u2028\u2029]+/).flatMap((line) => (line.trim() ? `# ${line.trim()}` : []));

const sentences = (parts: (string | false | undefined)[]) =>
  parts
    .flatMap((part) => (part ? `${part.charAt(0).toUpperCase()}${part.slice(1)}.` : []))
    .join(' ');

/** What the rules that require this variable say, a sentence each. */
function conditions(name: string, { variables, rules = [] }: SchemaData): string[] {
  return rules.flatMap((rule) => {
    if (!('when' in rule) || !rule.require.includes(name)) return [];
    const isSecret = variables.some((each) => each.name === rule.when && each.spec.secret);
    const state = isSecret ? 'a certain value' : [rule.is].flat().join(' or ');
    return `Required when ${rule.when} is ${rule.is === undefined ? 'set' : state}.`;
  });
}

function variableLines(variable: Variable, schema: SchemaData): string[] {
  const { name, spec } = variable;
  const unset = spec.whenUnset();
  const hasDevDefault = spec.devDefault?.() !== undefined;
  // A copy of the example would take a `devDefault` to production, or hide it behind the default.
  const fallback = unset && 'value' in unset && !hasDevDefault ? unset.value : undefined;
  const modes = spec.requiredIn?.length
    ? `required in ${spec.requiredIn.join(' and ')}`
    : undefined;
  const facts = [
    modes ?? (unset ? 'optional' : 'required'),
    spec.secret && 'secret',
    spec.expected !== 'text' && spec.expected,
  ];
  const notes = [
    ...conditions(name, schema),
    hasDevDefault ? 'Has a default for when NODE_ENV is development or test.' : '',
    spec.file ? `Or set ${fileVariableOf(variable)} to the path of a file that holds it.` : '',
  ];
  const value = spec.example ?? (spec.secret || fallback === undefined ? '' : spec.print(fallback));
  return [
    ...[spec.description, sentences(facts), ...notes].flatMap((text) => comment(text)),
    /^[\w.-]+$/.test(name)
      ? `${name}=${quote(value)}`
      : `# Set ${name} in the shell: a .env file cannot hold this name.`,
  ];
}

function flagLines({ variable, spec }: Flag): string[] {
  const facts = [`a flag: ${describeSetting(spec)}`, spec.expires && `expires on ${spec.expires}`];
  return [
    ...comment(spec.description),
    ...comment(sentences(facts)),
    `${variable}=${quote(spec.default)}`,
  ];
}

export const exampleHeader =
  '# Written by `keyrail env --example`. To change it, change the schema.';

/** The text of .env.example. It depends on the schema alone, never on the environment. */
export function exampleText(schema: SchemaData): string {
  const blocks = [
    [exampleHeader],
    ...schema.variables.map((each) => variableLines(each, schema)),
    ...schema.flags.map(flagLines),
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
