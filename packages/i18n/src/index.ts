export type { SyntaxOptions } from './options.js';
