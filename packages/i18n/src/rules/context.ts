import type { Diagnostic } from '@keyrail/core';
import { type Alignment, alignCatalog } from '../catalog/align.js';
import type { CodeFacts } from '../catalog/code-facts.js';
import { type Coverage, measureCoverage } from '../catalog/coverage.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import { type IcuText, icuTexts } from './icu/texts.js';
import { type MarkedText, markedTexts } from './texts.js';

/** What several rules need. Each part is worked out once, when it is first read. */
export interface CatalogContext {
  model: CatalogModel;
  /** What `readCatalog` reported. */
  readerDiagnostics: readonly Diagnostic[];
  code: CodeFacts;
  readonly alignments: Map<LocaleFile, Alignment>;
  readonly coverage: Coverage[];
  /** The texts in use whose placeholders, tags or references may be at fault. None in an ICU catalog. */
  readonly texts: MarkedText[];
  /** The same for an ICU catalog. None in any other. */
  readonly icuTexts: IcuText[];
}

export function createCatalogContext(
  model: CatalogModel,
  readerDiagnostics: readonly Diagnostic[],
  code: CodeFacts,
): CatalogContext {
  let alignments: Map<LocaleFile, Alignment> | undefined;
  let coverage: Coverage[] | undefined;
  let texts: MarkedText[] | undefined;
  let inIcu: IcuText[] | undefined;
  const isIcu = model.syntax.name === 'icu';
  const context: CatalogContext = {
    model,
    readerDiagnostics,
    code,
    get alignments() {
      alignments ??= alignCatalog(model, code);
      return alignments;
    },
    get coverage() {
      coverage ??= measureCoverage(model, code, context.alignments);
      return coverage;
    },
    get texts() {
      texts ??= isIcu ? [] : markedTexts(model, context.alignments.values());
      return texts;
    },
    get icuTexts() {
      inIcu ??= isIcu ? icuTexts(model, code, context.alignments.values()) : [];
      return inIcu;
    },
  };
  return context;
}
