// The places that a rename cannot change, and that may still ask for the old key.

import { join } from 'node:path';
import { keyOf, type Message } from '@keyrail/i18n/node';
import type { Catalog } from '../analysis/analyze.js';
import { movedKey, type Renaming } from '../analysis/libraries/renaming.js';
import type { Scan } from '../analysis/scan.js';
import { hole, placeOf } from '../analysis/syntax/term.js';
import { keyOfMessage } from '../analysis/usage/key-index.js';
import type { Mention } from '../analysis/usage/strings.js';
import { readIfPresent } from '../files/write.js';

/** A place that may name the old key, and that a person must look at. */
export interface Leftover {
  file: string;
  offset: number;
  reason: string;
  /** A gap could mean any key, so it is the least likely to mean this one. */
  isGap?: boolean;
}

interface Context {
  root: string;
  scan: Scan;
  catalog: Catalog;
  renaming: Renaming;
}

/** Where a string stands in its file, apart from the calls that have it as their key. */
function placesOf(
  { root, scan }: Context,
  { file, text }: Mention,
  inCalls: Set<string>,
): number[] {
  const source = scan.files.get(file)?.text ?? `${readIfPresent(join(root, file)) ?? ''}`;
  const piece = text.split(hole).find(Boolean) ?? '';
  const isWhole = !text.includes(hole) && scan.files.has(file);
  const all: number[] = [];
  for (let start = source.indexOf(piece); start >= 0; start = source.indexOf(piece, start + 1))
    all.push(start);
  const quoted = all.filter(
    (start) =>
      /['"`}>]/.test(source[start - 1] ?? '') &&
      (!isWhole || /['"`<]/.test(source[start + piece.length] ?? '')),
  );
  // It may be written with escapes, or without quotes.
  if (quoted.length === 0) return [all[0] ?? 0];
  return quoted.filter((start) => !inCalls.has(placeOf({ file, start }))).map((start) => start - 1);
}

/** Strings outside any call that spell a key that moves. Nothing says that they are keys. */
function findMentions(context: Context, moving: Message[]): Leftover[] {
  const { usage, model } = context.catalog;
  const inCalls = new Set(
    usage.resolutions.flatMap(({ spelling: { head }, found }) =>
      head && found.length > 0 ? placeOf(head) : [],
    ),
  );
  const mentions = new Map<string, Mention>();
  for (const message of moving) {
    const { namespace } = message.file;
    const stems = usage
      .stemsOf(message)
      .filter(
        (stem) =>
          movedKey(context.renaming, keyOf(model, namespace, stem)) !== undefined ||
          !usage.index.messages.has(keyOf(model, namespace, stem)),
      );
    const group = context.renaming.move.isGroup ? [context.renaming.move.from[1]] : [];
    for (const path of new Set([message.path, ...message.forms, ...stems, ...group]))
      for (const each of usage.mentions.find(namespace, path))
        mentions.set(`${each.file}\0${each.text}`, each);
  }
  return [...mentions.values()].flatMap((mention) =>
    placesOf(context, mention, inCalls).map((offset) => ({
      file: mention.file,
      offset,
      reason: 'this string may be the key',
    })),
  );
}

/** Everything beside the calls that name a moving key themselves. */
export function findLeftovers(context: Context, moving: Message[]): Leftover[] {
  const { catalog, renaming } = context;
  const { usage, model } = catalog;
  const found = moving.flatMap((message): Leftover[] => {
    const { namespace } = message.file;
    const key = keyOfMessage(model, message);
    const stays = ({ found }: (typeof usage.resolutions)[number]): boolean =>
      !found.some((each) => movedKey(renaming, each.key) !== undefined);
    return [
      ...usage
        .callsOf(message)
        .filter(stays)
        .map(({ use, possible }) => ({
          file: use.file,
          offset: use.start,
          reason: possible.includes(key)
            ? 'it may mean this key as well'
            : 'its count or context may select the key',
        })),
      ...usage
        .groupCallsOf(message)
        .filter(stays)
        .map(({ use }) => ({
          file: use.file,
          offset: use.start,
          reason: 'it may read the key from its group, as an object',
        })),
      ...message.forms
        .flatMap((form) => usage.directReads(namespace, form))
        .map(({ file, offset }) => ({ file, offset, reason: 'it reads the locale file itself' })),
    ];
  });
  const gaps = new Set([...new Set(moving.map(usage.gapsOf))].flat());
  return [
    ...found,
    ...findMentions(context, moving),
    ...Array.from(gaps, ({ file, offset, reason }) => ({
      file,
      offset,
      reason: reason.replace(/^./, (first) => first.toLowerCase()),
      isGap: true,
    })),
  ];
}
