export {
  type CamelCase,
  type ConstantCase,
  camelCase,
  constantCase,
  type KebabCase,
  kebabCase,
  type SnakeCase,
  snakeCase,
} from './case.js';
export type { Diagnostic, Severity } from './diagnostic.js';
export { type Get, get } from './get.js';
export { type Join, join } from './join.js';
export { type JoinedKeys, joinedKeys } from './joined-keys.js';
export { type Leaves, leaves, type Paths, paths } from './paths.js';
export { type PlaceholderNames, placeholderNames } from './placeholder-names.js';
export { type Prefix, prefix, type StripPrefix, stripPrefix } from './prefix.js';
export { type RouteParams, routeParams } from './route-params.js';
export { type Split, split } from './split.js';
