import {
  describeSetting,
  type Flag,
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

function variableLines({ name, spec }: Variable): string[] {
  const unset = spec.whenUnset();
  const fallback = unset && 'value' in unset ? unset.value : undefined;
  const modes = spec.requiredIn?.length
    ? `required in ${spec.requiredIn.join(' and ')}`
    : undefined;
  const facts = [
    modes ?? (unset ? 'optional' : 'required'),
    spec.secret && 'secret',
    spec.expected !== 'text' && spec.expected,
  ];
  const value = spec.example ?? (spec.secret || fallback === undefined ? '' : spec.print(fallback));
  return [...comment(spec.description), ...comment(sentences(facts)), `${name}=${quote(value)}`];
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
export function exampleText({ variables, flags }: SchemaData): string {
  const blocks = [[exampleHeader], ...variables.map(variableLines), ...flags.map(flagLines)];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
