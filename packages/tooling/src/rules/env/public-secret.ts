import type { Problem, Rule } from '@keyrail/core/internal';
import { formats, swallows } from '@keyrail/env/internal';
import type { EnvContext } from '../../env/inspect.js';
import { hasSecretShape, secretParts, withMountedFiles } from '../../env/secrets.js';
import { problemAt } from './problem.js';

/** Many a `_KEY` and `_TOKEN` is meant for browsers, and `PASSWORD_HINT` is only about a secret. */
const secretName =
  /(^|_)(SECRET|PASSWORD|PASSWD|PRIVATE_KEY|SERVICE_ROLE|CREDENTIALS?)(_(ACCESS|API|KEY|TOKEN|BASE|BASE64|B64|JSON|PEM|HASH|PROD|PRODUCTION|LIVE|DEV|TEST|STAGING|V?\d+))*$/;
const settingName =
  /(^|_)(ENABLED?|DISABLED?|ALLOW|SHOW|HIDE|USE|HAS|IS|REQUIRE|WITH|INCLUDE|FORGOT|RESET|CHANGE|MIN|MAX)_(\w+_)?(SECRET|PASSWORD|PASSWD|PRIVATE_KEY|CREDENTIALS?)$/;

/** What a field that can hold a secret expects. A Standard Schema does not say. */
const openKind = /^($|text|JSON|a UUID|a list)/;

/** A switch, an amount, a link, a label, or one of `fetch`'s settings for credentials. */
const isSetting = (value: string) =>
  formats.readBoolean(value) !== undefined ||
  formats.readDuration(value) !== undefined ||
  /^(\d{1,3}|\.?\/[\w/.-]*([?#].*)?|#\/.*|(https?|mailto):.*|\p{Lu}\p{L}*( \p{L}+)+[.?!:]?|include|omit|same-origin|(en|dis)abled|optional|required|none)$/u.test(
    value,
  );

const findPublicSecrets = ({
  project,
  environment: { schema },
  modes,
  files,
  placeOf,
}: EnvContext): Problem[] => {
  const declared = new Map(schema.variables.map((variable) => [variable.name, variable]));
  // A framework ships whatever has the prefix, declared or not.
  const names = new Set([
    ...schema.variables.flatMap((variable) => (variable.public ? variable.name : [])),
    ...files
      .flatMap(({ assignments }) => assignments.map(({ name }) => name))
      .filter((name) => name.startsWith(schema.prefix)),
  ]);
  const secrets = modes.flatMap(({ values }) => [
    ...secretParts(schema, withMountedFiles(schema, values, project.root)),
  ]);
  const fix =
    'Move it under server, without the prefix. If it is no secret, give it secret: false.';

  function judge(name: string): Problem | undefined {
    const written = files.flatMap((file) => file.assignments).find((at) => at.name === name);
    const place = declared.has(name) || !written ? placeOf(name) : written;
    const isShown = declared.has(name) || written?.isNameShown;
    const found = (at: typeof place, reason: string) =>
      problemAt(at, {
        ...(isShown && { key: name }),
        message: `${isShown ? name : 'This variable'} is public, but ${reason}.`,
        fix,
      });
    const spec = declared.get(name)?.spec;
    if (spec?.secret === false) return undefined;
    const samples = [...modes.map(({ values }) => values.get(name)), written?.value].flatMap(
      (value) => value?.trim() || [],
    );
    const unset = spec?.whenUnset();
    if (spec && unset && 'value' in unset && unset.value !== undefined)
      samples.push(spec.print(unset.value));
    const isNamedSo = secretName.test(name.toUpperCase()) && !settingName.test(name.toUpperCase());
    if (isNamedSo && openKind.test(spec?.expected ?? '') && !samples.some(isSetting)) {
      return found(place, "its name is a secret's");
    }
    for (const { values, stacks, shell } of modes) {
      const value = values.get(name) ?? '';
      const at = (!shell.has(name) && stacks.get(name)?.[0]) || place;
      const held =
        secrets.find(([part]) => value.includes(part))?.[1] ??
        schema.variables.find(
          (each) => each.spec.secret && value.includes('\n') && swallows(value, each.name),
        )?.name;
      if (held) return found(at, `it holds the value of the secret ${held}`);
      if (hasSecretShape(value)) return found(at, 'its value looks like a secret');
    }
    return undefined;
  }

  return [...names].flatMap((name) => judge(name) ?? []);
};

export const publicSecrets: Rule<EnvContext> = {
  code: 'env-public-secret',
  severity: 'error',
  summary: 'A public variable looks like a secret, or holds one.',
  check: findPublicSecrets,
};
