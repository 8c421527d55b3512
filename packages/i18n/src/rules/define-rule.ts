import type { Problem, Rule, RuleInfo } from '@keyrail/core/internal';
import { keyOf, type LocaleFile } from '../catalog/model.js';
import { positionOf } from '../catalog/positions.js';
import type { CatalogContext } from './context.js';

/** A problem with one text. Its position, locale and key are those of `path`, unless it gives others. */
export interface TextProblem extends Partial<Omit<Problem, 'file'>> {
  file: LocaleFile;
  path: string;
  message: string;
  fix: string;
}

function locate({ model, alignments }: CatalogContext, problem: TextProblem): Problem {
  const { file, path, ...given } = problem;
  const { line = 1, column = 1 } = problem.line ? problem : (positionOf(file, path) ?? {});
  const messagePath = alignments.get(file)?.sourceOf(path)?.path ?? path;
  const { message, fix, keys, isWarning } = given;
  return {
    message,
    fix,
    file: file.file,
    line,
    column,
    locale: given.locale ?? file.locale,
    key: given.key ?? keyOf(model, file.namespace, messagePath),
    ...(keys && { keys }),
    ...(isWarning && { isWarning }),
  };
}

type Check = (context: CatalogContext) => Iterable<TextProblem>;

interface Definition extends RuleInfo {
  check: Check;
  /** Takes the place of `check` in an ICU catalog. */
  checkIcu?: Check;
}

/** Makes a rule from a check that names each text by its file and path. */
export function defineRule({ check, checkIcu = check, ...info }: Definition): Rule<CatalogContext> {
  return {
    ...info,
    check(context) {
      const problems = context.model.syntax.name === 'icu' ? checkIcu(context) : check(context);
      return Array.from(problems, (each) => locate(context, each));
    },
  };
}
