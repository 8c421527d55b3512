// Only generated catalogs import this. Each takes the code for the parts that its messages have.
export { choice } from './runtime/features/choices.js';
export { format } from './runtime/features/formats.js';
export { count, icuFormat } from './runtime/features/icu-formats.js';
export { reference } from './runtime/features/references.js';
