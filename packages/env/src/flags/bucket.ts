const rotate = (word: number, bits: number) => (word << bits) | (word >>> (32 - bits));
const scramble = (block: number) => Math.imul(rotate(Math.imul(block, 0xcc9e2d51), 15), 0x1b873593);

/** MurmurHash3, x86 32-bit, of the text's UTF-8 bytes. */
export function murmur3(text: string, seed: number): number {
  // Encoding costs more than hashing, and most ids are ASCII.
  const bytes = /[^ -~]/.test(text) ? new TextEncoder().encode(text) : undefined;
  const length = (bytes ?? text).length;
  let hash = seed;
  let block = 0;
  for (let index = 0; index < length; index++) {
    block |= (bytes?.[index] ?? text.charCodeAt(index)) << (8 * (index % 4));
    if (index % 4 < 3) continue;
    hash = (Math.imul(rotate(hash ^ scramble(block), 13), 5) + 0xe6546b64) | 0;
    block = 0;
  }
  hash ^= scramble(block) ^ length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** From 1 to 100, as Unleash computes it. */
export function rolloutBucket(group: string, id: string): number {
  return (murmur3(`${group}:${id}`, 0) % 100) + 1;
}

/** From 1 to `total`. Its own seed keeps a variant independent of a rollout in the same group. */
export function variantBucket(group: string, id: string, total: number): number {
  return (murmur3(`${group}:${id}`, 86028157) % total) + 1;
}
