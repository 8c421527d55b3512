// Shared by the other workspaces. Not public: the `keyrail` package does not mirror this entry.
export { find } from './get.js';
export type { Finding, Problem, Rule, RuleInfo } from './rule.js';
export { byCodeUnit } from './text/compare.js';
export { type Decoded, decodeText, type Encoding, encodeText } from './text/encoding.js';
export { distance, nearest } from './text/nearest.js';
export { createLocator, type Position } from './text/position.js';
