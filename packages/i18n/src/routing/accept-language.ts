/** More than any browser sends. It bounds the work that a hostile header can cause. */
const maxTags = 16;

export interface LanguageRange {
  /** A tag, or `*` for every language that the header does not name. */
  range: string;
  /** From 1, the most wanted, to 0, which refuses. */
  weight: number;
}

/** The entries of an `Accept-Language` header, most wanted first. Malformed ones are left out. */
export function parseAcceptLanguage(header: string): LanguageRange[] {
  const ranges = header
    .split(',', 256)
    .flatMap((entry) => {
      const [, range, weight = '1'] =
        /^(\*|[a-z][\w-]{0,63})(?:\s*;\s*q\s*=\s*([\d.]+))?$/i.exec(entry.trim()) ?? [];
      return range && Number(weight) >= 0 ? { range, weight: Math.min(Number(weight), 1) } : [];
    })
    .sort((a, b) => b.weight - a.weight);
  return ranges.filter(({ weight }, index) => index < maxTags || weight === 0);
}
