import type { SchemaData } from '@keyrail/env/internal';

const aboutASecret =
  /_(ID|URL|URI|PATH|FILE|NAME|HEADER|TTL|LENGTH|ENABLED|REQUIRED|EXPIRY|EXPIRES(_IN)?|TIMEOUT)$/;

/** A name that is a secret's wherever it stands. Many a `_KEY` and `_TOKEN` is meant for browsers. */
export function hasSecretName(name: string): boolean {
  const words = /(^|_)(SECRET|PASSWORD|PASSWD|PRIVATE_KEY|SERVICE_ROLE|CREDENTIALS?)(_|$)/;
  return words.test(name.toUpperCase()) && !aboutASecret.test(name.toUpperCase());
}

/** For a server variable, where taking too much for a secret does no harm. */
export function mayBeSecretName(name: string): boolean {
  const words =
    /(KEY|TOKEN|SECRET|PASSWORD|PASSPHRASE)S?(_|$)|(^|_)(PASS|PWD|PW|PAT|SALT|PEPPER|DSN|AUTH|HASH|HEADERS|CONNECTION_STRING)$/;
  const urls = /(DATABASE|DB|POSTGRES|MYSQL|MONGO|MONGODB|REDIS|AMQP|WEBHOOK)_UR[LI]$/;
  const upper = name.toUpperCase();
  return (
    hasSecretName(upper) || urls.test(upper) || (words.test(upper) && !aboutASecret.test(upper))
  );
}

export function passwordIn(value: string): string | undefined {
  return /:\/\/[^/:@\s]*:([^@\s]+)@/.exec(value)?.[1];
}

/** Private keys, URLs with a password, and the well-known prefixes of secret tokens. */
export function hasSecretShape(value: string): boolean {
  const tokens =
    /^([sr]k_(live|test)_|whsec_|sk-[\w-]{20}|gh[pousr]_\w{20}|github_pat_|glpat-|xox[abp]-|AKIA[A-Z\d]{16}|sb_secret_)/;
  return tokens.test(value) || value.includes('PRIVATE KEY-----') || Boolean(passwordIn(value));
}

/** The texts that the schema's secrets have, by variable: their values, or else their defaults. */
export function secretValues(
  { variables }: SchemaData,
  values: ReadonlyMap<string, string>,
): Map<string, string> {
  return new Map(
    variables.flatMap(({ name, spec }) => {
      if (!spec.secret) return [];
      const unset = spec.whenUnset();
      const fallback = unset && 'value' in unset && unset.value ? spec.print(unset.value) : '';
      const text = values.get(name)?.trim() || fallback;
      return text ? [[name, text]] : [];
    }),
  );
}

/** The parts of a secret that give it away, and are long enough not to turn up by chance. */
export function telltales(secret: string): string[] {
  const password = passwordIn(secret) ?? '';
  const isCommon = /^(password|postgres|postgresql|changeme|localhost|development)$/i;
  const keyLines = secret.includes('\n') ? (secret.match(/^[\w+/=]{40,}$/gm) ?? []) : [];
  return [secret, password, ...keyLines].filter((part) => part.length >= 8 && !isCommon.test(part));
}
