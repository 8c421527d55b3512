import { type Alignment, alignCatalog, type CodeFacts } from '../catalog/align.js';
import { type Coverage, measureCoverage } from '../catalog/coverage.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import { type MarkedText, markedTexts } from './texts.js';

/** What several rules need, worked out once. */
export interface RuleContext {
  model: CatalogModel;
  code: CodeFacts;
  alignments: Map<LocaleFile, Alignment>;
  coverage: Coverage[];
  /** The texts in use whose placeholders, tags or references may be at fault. */
  texts: MarkedText[];
}

export function createRuleContext(model: CatalogModel, code: CodeFacts): RuleContext {
  const alignments = alignCatalog(model, code);
  let texts: MarkedText[] | undefined;
  return {
    model,
    code,
    alignments,
    coverage: measureCoverage(model, alignments),
    get texts() {
      texts ??= markedTexts(model, alignments.values());
      return texts;
    },
  };
}
