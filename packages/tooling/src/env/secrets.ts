import { isAbsolute } from 'node:path';
import { constantCase } from '@keyrail/core';
import { mayBeSecretName, readGiven, type SchemaData } from '@keyrail/env/internal';

// A `has…` test is sure enough for an error. A `may…` test decides what to mask or not to copy,
// where taking too much does no harm.

/** The shell's own `PWD` is named like a password, and is the working directory. */
export const isShellFolder = (name: string, value: string): boolean =>
  /^(OLD)?PWD$/.test(name) && isAbsolute(value);

/** The password of a URL or a connection string. */
export function passwordIn(value: string): string | undefined {
  // In http://localhost:3000/@me, what follows the colon is a port.
  const inUrl = /:\/\/[^/:@\s]*:(?!\d+[/?#])([^@\s]+)@/.exec(value)?.[1];
  // A link to a page may well have ?password=reset.
  const pair = /^(https?:|[/?#])/i.test(value)
    ? /[?&]client_secret=([^&\s]+)/i
    : /(?:^|[?&;\s])(?:password|pwd|AccountKey|SharedAccessKey|client_?secret)=([^&;\s]+)/i;
  return inUrl ?? pair.exec(value)?.[1];
}

const tokens = String.raw`([sr]k_(live|test)_|whsec_|sk-[\w-]{20}|gh[pousr]_\w{20}|github_pat_|glpat-|xox[abp]-|AKIA[A-Z\d]{16}|sb_secret_)`;
const startsWithToken = new RegExp(`^${tokens}`);

/** Private keys, connection strings with a password, and the well-known prefixes of secret tokens. */
export function hasSecretShape(value: string): boolean {
  return (
    startsWithToken.test(value) || value.includes('PRIVATE KEY-----') || Boolean(passwordIn(value))
  );
}

const hints = [
  new RegExp(String.raw`(?<![a-z\d])${tokens}`),
  // A pair in a query, a connection string, a command line or JSON.
  /(key|token|secret|pass(word|wd|phrase)?|pwd|\bpw|\bsig(nature)?|\bauth|credentials?)(\s*=\s*|["']\s*:\s*["'])[^\s&;"']/i,
  // A token as a URL's user, Go's user:password@host, and Oracle's user/password@host.
  /https?:\/\/[^/@\s]+@|^(?!mailto:)[\w.-]+:[^\s/@]+@|^jdbc:\S+\/[^\s/@]+@/i,
  /\b(Bearer|Basic) (?=[a-z]*[\dA-Z])[\w.+/=-]{12}|\beyJ[\w-]{8,}\.[\w-]{8}/,
  /hooks\.slack\.com\/services\/|discord(app)?\.com\/api\/webhooks\//,
];

/** Whether anything in the text looks like a credential. */
export function mayHoldSecret(text: string): boolean {
  return hasSecretShape(text) || hints.some((hint) => hint.test(text));
}

/** A comment may also say `old password: hunter2`, or quote a key of no known form. */
export function mayTellSecret(comment: string): boolean {
  const told = /(key|token|secret|pass(word|phrase)?|pwd)( is| was|:)\s+(?!https?:)(\S+$|\S*\d)/i;
  const isRandom = (word: string) => word.length >= 20 && /\d[a-z]+\d/i.test(word);
  const words = comment.replace(/https?:\S+/g, '').split(/[^\w+/=-]+/);
  return mayHoldSecret(comment) || told.test(comment) || words.some(isRandom);
}

/** Whether a quote left open has taken in later assignments, any of which may be a secret's. */
export function runsOn(value: string): boolean {
  return /\n[ \t#]*(export +)?[a-z_][\w.-]*[ \t]*=[ \t]*[^\s=]/i.test(value);
}

/** The values, and those of the files that `NAME_FILE` variables name, from `dir`. */
export function withMountedFiles(
  { variables }: SchemaData,
  values: ReadonlyMap<string, string>,
  dir: string,
): Map<string, string> {
  const source = Object.fromEntries(values);
  const mounted = variables.flatMap((variable) => {
    const { text, fileVariable } = readGiven(variable, source, dir);
    return fileVariable && text ? [[variable.name, text] as const] : [];
  });
  return new Map([...values, ...mounted]);
}

/** The texts that the schema's secrets have, by variable: their values, or else their defaults. */
export function secretValues(
  { variables }: SchemaData,
  values: ReadonlyMap<string, string>,
): Map<string, string> {
  return new Map(
    variables.flatMap(({ name, spec }) => {
      if (!spec.secret) return [];
      const unset = spec.devDefault?.() ?? spec.whenUnset();
      const fallback = unset && 'value' in unset && unset.value ? spec.print(unset.value) : '';
      const text = values.get(name)?.trim() || fallback;
      return text ? [[name, text]] : [];
    }),
  );
}

/** Keys whose values an app may well publish, such as a service account's `project_id`. */
const describing =
  /(^|_)(ID|TYPE|KIND|NAME|USER|USERNAME|EMAIL|HOST|HOSTNAME|DOMAIN|REGION|BUCKET|DATABASE|PROJECT|VERSION|SCOPE|PUBLIC_KEY|PUBLISHABLE_KEY)S?$/;
const plain = /^([a-z]+([ _.-][a-z]+)*|https?:\/\/\S+)$/i;

/** The items of a list, and the strings of an object that do more than describe it. */
function stringsIn(value: unknown, key?: string, depth = 0): string[] {
  if (typeof value === 'string') {
    if (key === undefined || mayHoldSecret(value)) return [value];
    const name = constantCase(key);
    return !describing.test(name) && (mayBeSecretName(name) || !plain.test(value)) ? [value] : [];
  }
  // A transform may give an object that refers to itself.
  if (depth > 20) return [];
  if (Array.isArray(value)) return value.flatMap((item) => stringsIn(item, key, depth + 1));
  if (!value || Object.getPrototypeOf(value) !== Object.prototype) return [];
  return Object.entries(value).flatMap(([name, inner]) => stringsIn(inner, name, depth + 1));
}

export function asJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function telltales(secret: string): string[] {
  const password = passwordIn(secret) ?? '';
  const isCommon = /^(password|postgres|postgresql|changeme|localhost|development)$/i;
  const keyLines = secret.includes('\n') ? (secret.match(/^[\w+/=]{40,}$/gm) ?? []) : [];
  return [secret, password, ...keyLines].filter((part) => part.length >= 8 && !isCommon.test(part));
}

/** The texts that give a secret away and are too long to turn up by chance, each with its variable. */
export function secretParts(
  schema: SchemaData,
  values: ReadonlyMap<string, string>,
): Map<string, string> {
  const texts = secretValues(schema, values);
  return new Map(
    schema.variables.flatMap(({ name, spec }) => {
      const text = texts.get(name);
      if (text === undefined) return [];
      const parsed = spec.parse(text);
      const inner = stringsIn(['value' in parsed && parsed.value, asJson(text)]);
      return [text, ...inner].flatMap(telltales).map((part) => [part, name] as const);
    }),
  );
}
