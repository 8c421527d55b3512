// Reads of a variable by something other than the app's own code.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { once } from '../../collections.js';
import { readIfPresent } from '../../files/write.js';
import { dependenciesOf } from '../../workspace/manifest.js';
import type { Package } from '../../workspace/packages.js';

const readByNode = /^(NODE_(ENV|OPTIONS|EXTRA_CA_CERTS|TLS_REJECT_UNAUTHORIZED)|TZ)$/;

/** Libraries that read the environment by themselves, and what they read. */
const libraries: [dependency: RegExp, variables: RegExp][] = [
  [/^next$/, /^(PORT|HOSTNAME|NEXT_(TELEMETRY_DISABLED|SERVER_ACTIONS_ENCRYPTION_KEY))$/],
  [/^(next-auth$|@auth\/)/, /^(NEXT)?AUTH_/],
  [/^better-auth$/, /^BETTER_AUTH_/],
  [/^@clerk\//, /(^|_)CLERK_/],
  [
    /^(aws-sdk$|@aws-sdk\/)/,
    /^AWS_(ACCESS_KEY_ID|SECRET_ACCESS_KEY|SESSION_TOKEN|(DEFAULT_)?REGION|PROFILE|ENDPOINT_URL\w*)$/,
  ],
  [
    /^(@google-cloud\/|firebase-admin$|google-auth-library$)/,
    /^GOOGLE_(APPLICATION_CREDENTIALS|CLOUD_PROJECT)$/,
  ],
  [/^@sentry\//, /^SENTRY_(DSN|AUTH_TOKEN|ORG|PROJECT|URL|RELEASE|ENVIRONMENT)$/],
  [/^(@opentelemetry\/|@vercel\/otel$)/, /^OTEL_/],
  [/^dd-trace$/, /^DD_/],
  [/^(pg|postgres)$/, /^PG[A-Z]/],
  [/^(@ai-sdk\/)?openai$/, /^OPENAI_(API_KEY|BASE_URL)$/],
  [/^(@anthropic-ai\/sdk|@ai-sdk\/anthropic)$/, /^ANTHROPIC_(API_KEY|BASE_URL)$/],
  [/^debug$/, /^DEBUG$/],
];

const toolFile =
  /(^|\/)(package\.json|Dockerfile[^/]*|Makefile|Procfile)$|\.(prisma|sh|ya?ml|toml)$/;
const maxBytes = 1 << 20;

/** `$NAME` and `${NAME}` in a script or a config, and Prisma's `env("NAME")`. */
function referencesIn(path: string): string[] {
  try {
    const text = statSync(path).size > maxBytes ? '' : `${readIfPresent(path)}`;
    return text.match(/(?<=\$\{?|\benv\(["']?)[a-z_]\w*/gi) ?? [];
  } catch {
    // The file cannot be read, so nothing is known to read a variable there.
    return [];
  }
}

/** Gives a test of whether Node, a library or a script of these packages reads a variable. */
export function toolReads(root: string, packages: Package[]): (name: string) => boolean {
  const dependencies = packages.flatMap(({ manifest }) => [...dependenciesOf(manifest).keys()]);
  const known = libraries
    .filter(([dependency]) => dependencies.some((each) => dependency.test(each)))
    .map(([, variables]) => variables);
  const referenced = once(() => {
    const files = packages.flatMap((each) => each.files.filter((file) => toolFile.test(file)));
    return new Set(files.flatMap((file) => referencesIn(join(root, file))));
  });
  return (name) => [readByNode, ...known].some((each) => each.test(name)) || referenced().has(name);
}
