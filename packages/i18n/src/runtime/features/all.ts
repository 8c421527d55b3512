import type { Features } from '../source.js';
import { choice, count } from './choices.js';
import { format } from './formats.js';
import { reference } from './references.js';

/** For generated output that cannot import just those that it needs. */
export const allFeatures: Features = { choice, count, format, reference };
