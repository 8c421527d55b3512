import type { Join } from './join.js';
import { type Words, words } from './words.js';

/**
 * Converts a string type of up to 900 characters to snake_case.
 * @example
 * type Name = SnakeCase<'APIResponse'>; // 'api_response'
 */
export type SnakeCase<Text extends string> = string extends Text ? string : Join<Words<Text>, '_'>;

/**
 * Converts a string type of up to 900 characters to kebab-case.
 * @example
 * type Name = KebabCase<'APIResponse'>; // 'api-response'
 */
export type KebabCase<Text extends string> = string extends Text ? string : Join<Words<Text>, '-'>;

/**
 * Converts a string type of up to 900 characters to CONSTANT_CASE.
 * @example
 * type Name = ConstantCase<'s3Bucket'>; // 'S3_BUCKET'
 */
export type ConstantCase<Text extends string> = string extends Text
  ? string
  : Uppercase<SnakeCase<Text>>;

/**
 * Converts a string type of up to 900 characters to camelCase.
 * @example
 * type Name = CamelCase<'S3_BUCKET'>; // 's3Bucket'
 */
export type CamelCase<Text extends string> = string extends Text ? string : Camel<Words<Text>>;

type Camel<List> = List extends [infer Head extends string, ...infer Rest extends string[]]
  ? Join<[Head, ...{ [Index in keyof Rest]: Capitalize<Rest[Index]> }], ''>
  : '';

// Each cast below stands for the same thing: the compiler cannot follow `words` into `Words`.

/**
 * Converts a string to snake_case. A literal keeps a literal type.
 * @example
 * snakeCase('APIResponse'); // 'api_response'
 */
export function snakeCase<Text extends string>(text: Text): SnakeCase<Text> {
  return words(text).join('_') as SnakeCase<Text>;
}

/**
 * Converts a string to kebab-case. A literal keeps a literal type.
 * @example
 * kebabCase('APIResponse'); // 'api-response'
 */
export function kebabCase<Text extends string>(text: Text): KebabCase<Text> {
  return words(text).join('-') as KebabCase<Text>;
}

/**
 * Converts a string to CONSTANT_CASE. A literal keeps a literal type.
 * @example
 * constantCase('s3Bucket'); // 'S3_BUCKET'
 */
export function constantCase<Text extends string>(text: Text): ConstantCase<Text> {
  return words(text).join('_').toUpperCase() as ConstantCase<Text>;
}

/**
 * Converts a string to camelCase. A literal keeps a literal type.
 * @example
 * camelCase('S3_BUCKET'); // 's3Bucket'
 */
export function camelCase<Text extends string>(text: Text): CamelCase<Text> {
  return words(text)
    .map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word))
    .join('') as CamelCase<Text>;
}
