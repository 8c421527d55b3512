import type { Rule } from '@keyrail/core/internal';
import { findClashes } from '../generate/generate.js';
import type { CatalogContext } from './context.js';
import { toProblem } from './reader.js';

export const keyAmbiguous: Rule<CatalogContext> = {
  code: 'key-ambiguous',
  severity: 'error',
  summary: 'A key reads as one of another namespace',
  check: ({ model }) => findClashes(model).map(toProblem),
};
