import { formats, parseSetting } from '@keyrail/env/internal';

/** A call such as `field.list(field.url(), …)`, without its options. */
export interface Guess {
  maker: string;
  /** Source text of the arguments that come before the options. */
  args?: string;
  /** Source text, by option. */
  options?: Record<string, string>;
}

/** A string literal in single quotes. */
export const literal = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part))}'`;

const urlName = /(^|_)(URL|URI|DSN|ENDPOINT)$/;
const switchName = /(^|_)(ENABLED?|DISABLED?|DEBUG|SECURE)(_|$)|^(IS|USE|ALLOW|SKIP)_/;
/** Digits under these names are labels, not amounts. */
const labelName = /(^|_)(ID|SID|CODE|NUMBER|PHONE|ZIP|NAME|USER|USERNAME|VERSION|PREFIX)$/;

function fromName(name: string): string {
  if (/(^|_)PORT$/.test(name)) return 'port';
  if (/(^|_)(ENABLED|DISABLED)$|^(ENABLE|DISABLE)_/.test(name)) return 'boolean';
  return urlName.test(name) ? 'url' : 'string';
}

function fromValue(name: string, value: string): string {
  const number =
    /^-?0\d/.test(value) || labelName.test(name) ? undefined : formats.readNumber(value);
  if (
    formats.readBoolean(value) !== undefined &&
    (number === undefined ? !/\d/.test(value) : switchName.test(name))
  ) {
    return 'boolean';
  }
  if (number !== undefined) {
    if (formats.readInteger(value) === undefined)
      return /^-?\d*\.\d+$/.test(value) ? 'number' : 'string';
    if (/_(RATE|RATIO)$/.test(name)) return 'number';
    return fromName(name) === 'port' && number >= 1 && number <= 65535 ? 'port' : 'integer';
  }
  if (formats.readUrl(value)) return 'url';
  if (formats.readEmail(value)) return 'email';
  if (formats.readUuid(value)) return 'uuid';
  if (formats.readSemver(value)) return 'semver';
  if (/[a-z]$/.test(value) && formats.readDuration(value) !== undefined) return 'duration';
  // A placeholder, such as postgres://<user>@<your host>, stands for a URL.
  return urlName.test(name) && /^\w+:\/\/.*<.+>/.test(value) ? 'url' : 'string';
}

function isJson(value: string): boolean {
  try {
    return typeof JSON.parse(value) === 'object' && value !== 'null';
  } catch {
    return false;
  }
}

/** The field that a variable's name and its example value suggest. */
export function guessField(name: string, value: string, isSecret: boolean): Guess {
  if (name === 'NODE_ENV' && /^(development|test|production|)$/.test(value)) {
    const args = "['development', 'test', 'production']";
    return { maker: 'field.oneOf', args, options: { default: "'development'" } };
  }
  const maker = value ? fromValue(name, value) : fromName(name);
  // A sample secret says nothing of the real one's shape.
  if (isSecret) return { maker: maker === 'url' ? 'field.url' : 'field.string' };
  if (isJson(value)) return { maker: 'field.json' };
  const items = value.split(',').map((item) => item.trim());
  const isPlural = /(ORIGINS|URLS|HOSTS|DOMAINS|EMAILS|IDS|LIST)$/.test(name);
  if (value && items.every(formats.readUrl) && (items.length > 1 || isPlural)) {
    return { maker: 'field.list', args: 'field.url()' };
  }
  const isList = isPlural || (items.length > 1 && name.endsWith('S'));
  return {
    maker: isList && items.every((item) => !/\s/.test(item)) ? 'field.list' : `field.${maker}`,
  };
}

/** The feature that a `FEATURE_` variable's value suggests, if it suggests one. */
export function guessFeature(value: string): Guess | undefined {
  const toggle = value ? formats.readBoolean(value) : false;
  if (toggle !== undefined) return { maker: 'feature.toggle', options: { default: `${toggle}` } };
  const variants = value.split(',').map((part) => part.replace(/:.*/s, '').trim());
  const fits = (kind: 'rollout' | 'variant') =>
    parseSetting({ kind, default: '', variants }, value).problem === undefined;
  if (fits('rollout')) {
    return { maker: 'feature.rollout', options: { default: `${Number.parseInt(value, 10)}` } };
  }
  if (variants.length < 2 || !fits('variant')) return undefined;
  return { maker: 'feature.variant', args: `[${variants.map(literal).join(', ')}]` };
}
