/** More than any browser sends. It bounds the work that a hostile header can cause. */
const maxTags = 16;

/** The tags of an `Accept-Language` header, most wanted first. What makes no sense is left out. */
export function acceptedLanguages(header: string): string[] {
  return header
    .split(',', 256)
    .flatMap((entry) => {
      const [, tag, weight = '1'] =
        /^([a-z][\w-]{0,63})(?:\s*;\s*q\s*=\s*([\d.]+))?$/i.exec(entry.trim()) ?? [];
      return tag && Number(weight) > 0 ? { tag, weight: Math.min(Number(weight), 1) } : [];
    })
    .sort((a, b) => b.weight - a.weight)
    .slice(0, maxTags)
    .map(({ tag }) => tag);
}
