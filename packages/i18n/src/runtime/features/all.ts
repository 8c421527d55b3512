import type { Features } from '../source.js';
import { choice } from './choices.js';
import { format } from './formats.js';
import { count, icuFormat } from './icu-formats.js';
import { reference } from './references.js';

/** For generated output that cannot import just those that it needs. */
export const allFeatures: Features = { choice, count, format, icuFormat, reference };
