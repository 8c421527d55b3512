import type { Join } from './join.js';
import { type Words, words } from './words.js';

/** `APIResponse` gives `api_response`. */
export type SnakeCase<Text extends string> = string extends Text ? string : Join<Words<Text>, '_'>;

/** `APIResponse` gives `api-response`. */
export type KebabCase<Text extends string> = string extends Text ? string : Join<Words<Text>, '-'>;

/** `s3Bucket` gives `S3_BUCKET`. */
export type ConstantCase<Text extends string> = string extends Text
  ? string
  : Uppercase<SnakeCase<Text>>;

/** `S3_BUCKET` gives `s3Bucket`. */
export type CamelCase<Text extends string> = string extends Text ? string : Camel<Words<Text>>;

type Camel<List> = List extends [infer Head extends string, ...infer Rest extends string[]]
  ? Join<[Head, ...{ [Index in keyof Rest]: Capitalize<Rest[Index]> }], ''>
  : '';

// Each cast below stands for the same thing: the compiler cannot follow `words` into `Words`.

export function snakeCase<Text extends string>(text: Text): SnakeCase<Text> {
  return words(text).join('_') as SnakeCase<Text>;
}

export function kebabCase<Text extends string>(text: Text): KebabCase<Text> {
  return words(text).join('-') as KebabCase<Text>;
}

export function constantCase<Text extends string>(text: Text): ConstantCase<Text> {
  return words(text).join('_').toUpperCase() as ConstantCase<Text>;
}

export function camelCase<Text extends string>(text: Text): CamelCase<Text> {
  return words(text)
    .map((word, index) => (index ? word.charAt(0).toUpperCase() + word.slice(1) : word))
    .join('') as CamelCase<Text>;
}
