import type { FeatureSpec } from '../schema/feature.js';
import { readBoolean, unquote } from '../schema/formats.js';
import type { Parsed } from '../schema/standard-schema.js';

/** What a flag's variable says: one value for everyone, or how to divide the users. */
export type Setting =
  | { value: boolean | string }
  | { percentage: number }
  | { weights: [variant: string, weight: number][]; total: number };

export function describeSetting({ kind, variants }: FeatureSpec): string {
  if (kind === 'toggle') return 'true or false (or 1, 0, yes, no, on, off)';
  if (kind === 'rollout') return 'a whole percentage from 0% to 100%, true or false';
  const weights = variants.slice(0, 2).map((variant, index) => `${variant}:${index ? 30 : 70}`);
  return `one of ${variants.join(', ')}, or weights such as ${weights.join(',')}`;
}

function readPercentage(text: string): Setting | undefined {
  const percentage = Number(/^(\d+)\s*%$/.exec(text)?.[1]);
  if (percentage === 0 || percentage === 100) return { value: percentage === 100 };
  return percentage < 100 ? { percentage } : undefined;
}

function readWeights(text: string, variants: readonly string[]): Setting | undefined {
  const given = new Map<string, number>();
  for (const part of text.split(',')) {
    const [, variant = '', weight] = /^(\S+?)\s*:\s*(\d{1,6})\s*%?$/.exec(part.trim()) ?? [];
    if (!variants.includes(variant) || given.has(variant)) return undefined;
    given.set(variant, Number(weight));
  }
  // In the schema's order, so that reordering the variable moves nobody.
  const weights = [...new Set(variants)]
    .map((variant): [string, number] => [variant, given.get(variant) ?? 0])
    .filter(([, weight]) => weight > 0);
  if (weights.length < 2) return weights[0] && { value: weights[0][0] };
  return { weights, total: weights.reduce((sum, [, weight]) => sum + weight, 0) };
}

function read({ kind, variants }: FeatureSpec, text: string): Setting | undefined {
  if (kind === 'variant') {
    return variants.includes(text) ? { value: text } : readWeights(text, variants);
  }
  const value = readBoolean(text);
  if (value !== undefined) return { value };
  return kind === 'rollout' ? readPercentage(text) : undefined;
}

export function parseSetting(spec: FeatureSpec, text: string): Parsed<Setting> {
  const value = read(spec, text.trim()) ?? read(spec, unquote(text.trim()));
  return value ? { value } : { problem: `must be ${describeSetting(spec)}` };
}
