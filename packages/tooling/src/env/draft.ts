import { existsSync } from 'node:fs';
import { join } from 'node:path';
import {
  type Assignment,
  type EnvFile,
  holdsSecret,
  mayBeSecretName,
  parseEnvText,
  readEnvFile,
} from '@keyrail/env/internal';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { type Guess, guessFeature, guessField, literal } from './guess-field.js';
import { mayHoldSecret, mayTellSecret, passwordIn, runsOn } from './secrets.js';
import {
  exampleNames,
  findFramework,
  findSchemaFile,
  isFile,
  schemaExtensions,
  shownPath,
} from './settings.js';

export interface EnvInitPlan {
  /** Text by path, relative to the root. None of them exists yet. */
  files: Map<string, string>;
  /** The schema's module, whether drafted or already there. Keyrail finds it with no config. */
  schema: string | undefined;
  /** Sentences for the user: what was found, and what to do next. */
  steps: string[];
}

export type DraftLanguage = 'typescript' | 'esm' | 'commonjs';

type Entry = Assignment & { isCommentedOut: boolean };

/** The assignments, and those in comments, which by custom are the optional variables. */
function readEntries({ file, text, assignments }: EnvFile): Entry[] {
  const opened = text.replace(/^[ \t]*#+[ \t]*(?=(export )?[A-Z_][A-Z\d_]*=)/gm, '');
  const all = parseEnvText(opened, file).assignments;
  const commentsAt = new Map(all.map(({ line, comments }) => [line, comments]));
  const entries = new Map<string, Entry>();
  for (const each of all) entries.set(each.name, { ...each, isCommentedOut: true });
  for (const each of assignments) {
    const comments = commentsAt.get(each.line) ?? [];
    entries.set(each.name, { ...each, comments, isCommentedOut: false });
  }
  // The padding of a pasted key makes the key read as a name, which the schema would then vouch for.
  return [...entries.values()].filter(({ value }) => !/^=+$/.test(value));
}

function guessPrefix(project: Project, names: string[]): string {
  const count = (prefix: string) => names.filter((name) => name.startsWith(`${prefix}_`)).length;
  const usual = findFramework(project) === 'vite' ? 'VITE' : 'NEXT_PUBLIC';
  const others = ['NEXT_PUBLIC', 'VITE', 'EXPO_PUBLIC', 'REACT_APP', 'NUXT_PUBLIC', 'GATSBY'];
  // Elsewhere, PUBLIC_URL and PUBLIC_KEY are server variables.
  const isBare = ['svelte', 'astro'].some((tool) =>
    ['js', 'mjs', 'ts'].some((end) => isFile(join(project.root, `${tool}.config.${end}`))),
  );
  const bare = isBare || (!findFramework(project) && count('PUBLIC') > 1) ? ['PUBLIC'] : [];
  return [...others, ...bare].reduce(
    (best, each) => (count(each) > count(best) ? each : best),
    usual,
  );
}

function property(key: string, { maker, args, options = {} }: Guess): string {
  const start = `    ${/^\d/.test(key) ? literal(key) : key}: ${maker}(${args ?? ''}`;
  const pairs = Object.entries(options).map(([name, value]) => `${name}: ${value}`);
  if (pairs.length === 0) return `${start}),`;
  const open = `${start}${args ? ', ' : ''}{`;
  const line = `${open} ${pairs.join(', ')} }),`;
  if (line.length <= 100) return line;
  return [open, ...pairs.map((pair) => `      ${pair},`), '    }),'].join('\n');
}

function draftSchema(entries: Entry[], prefix: string, isCommonJs: boolean): string {
  const looksSecret = ({ name, value }: Entry) =>
    mayHoldSecret(value) ||
    runsOn(value) ||
    (mayBeSecretName(name) && !/^(true|false)$/i.test(value));
  const secrets = entries
    .filter(looksSecret)
    .flatMap(({ value }) => [value, passwordIn(value) ?? '']);
  const isSafe = (text: string) =>
    !mayHoldSecret(text) && !holdsSecret(text, secrets.filter(Boolean));
  const sections = { public: [] as string[], server: [] as string[], flags: [] as string[] };
  for (const entry of entries) {
    const { name, comments, isCommentedOut } = entry;
    // What a reference gives is not known here.
    const hasReference = !entry.isLiteral && /\$[{a-z_]/i.test(entry.value);
    const value = hasReference ? '' : entry.value.trim();
    const text = comments
      .filter((line) => isSafe(line) && !mayTellSecret(line) && !/^[-=*#]{3}/.test(line))
      .join(' ');
    const note = text.trim() ? { description: literal(text.replace(/\s+/g, ' ').trim()) } : {};
    const feature = /^FEATURE_[A-Z]/.test(name) && !hasReference && guessFeature(value);
    if (feature) {
      const options = { ...(!isCommentedOut && feature.options), ...note };
      sections.flags.push(
        property(name.slice('FEATURE_'.length).toLowerCase(), { ...feature, options }),
      );
      continue;
    }
    const isPublic = name.startsWith(`${prefix}_`);
    const isSecret = looksSecret(entry);
    const guess = hasReference
      ? { maker: 'field.string' }
      : guessField(name.toUpperCase(), value, isSecret);
    // The example's values are for a developer's machine, so none becomes a default.
    const options = guess.options ?? {
      ...(isSecret && !isPublic && { secret: 'true' }),
      ...((isCommentedOut || !entry.value.trim()) && { optional: 'true' }),
      ...(value && !isSecret && !isCommentedOut && isSafe(value) && { example: literal(value) }),
    };
    const spelling = name !== name.toUpperCase() && { name: literal(name) };
    const key = isPublic ? name.slice(prefix.length + 1) : name;
    sections[isPublic ? 'public' : 'server'].push(
      property(key, { ...guess, options: { ...spelling, ...options, ...note } }),
    );
  }
  const hasFields = sections.public.length + sections.server.length > 0;
  const imports = [
    'createEnv',
    'defineEnv',
    sections.flags.length > 0 && 'feature',
    hasFields && 'field',
  ]
    .filter(Boolean)
    .join(', ');
  const definition = [
    'const schema = defineEnv({',
    ...(prefix === 'NEXT_PUBLIC' && sections.public.length === 0 ? [] : [`  prefix: '${prefix}',`]),
    ...Object.entries(sections).flatMap(([section, lines]) =>
      lines.length > 0 ? [`  ${section}: {`, ...lines, '  },'] : [],
    ),
    '});',
  ].join('\n');
  const readers = 'env, config, flag, publicValues';
  if (isCommonJs) {
    return `const { ${imports} } = require('keyrail/env');

${definition}

const { ${readers} } = createEnv(schema);

module.exports = { schema, ${readers} };
`;
  }
  return `import { ${imports} } from 'keyrail/env';

export ${definition}

export const { ${readers} } = createEnv(schema);
`;
}

function chooseExtension(root: string, language: DraftLanguage): string {
  if (language === 'commonjs') return 'js';
  if (isFile(join(root, 'jsconfig.json'))) return 'mjs';
  return language === 'esm' ? 'js' : 'ts';
}

function chooseTarget({ root, config }: Project, language: DraftLanguage): string | undefined {
  if (config.env?.schema) return config.env.schema;
  const folder = existsSync(join(root, 'src')) ? 'src/' : '';
  const extension = chooseExtension(root, language);
  const isFree = (name: string) =>
    schemaExtensions.every((end) => !existsSync(join(root, `${folder}${name}.${end}`)));
  const name = ['env', 'env.server', 'env/schema'].find(isFree);
  return name && `${folder}${name}.${extension}`;
}

/** Drafts a schema from the project's .env.example. Writes nothing, and copies no secret's value. */
export function planEnvInit(project: Project, language: DraftLanguage = 'typescript'): EnvInitPlan {
  const { root, config } = project;
  const isYetToBeWritten = config.env?.schema && !existsSync(join(root, config.env.schema));
  const present = isYetToBeWritten ? undefined : findSchemaFile(project);
  if (present) return { files: new Map(), schema: shownPath(project, present), steps: [] };
  const [example] = exampleNames.flatMap((name) => readEnvFile(join(root, name), root) ?? []);
  const target = chooseTarget(project, language);
  if (!example || !target) return { files: new Map(), schema: undefined, steps: [] };
  const fault = example.diagnostics.find(({ severity }) => severity === 'error');
  if (fault) throw new UsageError(`${fault.file}:${fault.line}: ${fault.message}`);

  const all = readEntries(example);
  const prefix = guessPrefix(
    project,
    all.map(({ name }) => name),
  );
  // Any other name may be a piece of a value.
  const fits = ({ name, isNameShown }: Entry) =>
    (isNameShown || /^[A-Z_][A-Z\d_]*$/.test(name)) && name !== `${prefix}_`;
  const steps = [
    `Review ${target}: its kinds and secrets are guessed from ${example.file}, and blank variables are optional.`,
    ...all
      .filter((entry) => !fits(entry))
      .map(
        ({ file, line }) =>
          `${file}:${line} is left out, since its name is unusual. If it is a variable, declare it with the name option.`,
      ),
    ...example.diagnostics.map(({ file, line, message }) => `${file}:${line}: ${message}`),
    'Run `keyrail env` to see each value and where it comes from.',
  ];
  // The config may have named the file.
  const isCommonJs = target.endsWith('.cjs') || (language === 'commonjs' && target.endsWith('.js'));
  return {
    files: new Map([[target, draftSchema(all.filter(fits), prefix, isCommonJs)]]),
    schema: target,
    steps,
  };
}
