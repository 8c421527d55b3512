// The formats, styles and default tags that an app defines in its code.
import { once } from '../../collections.js';
import type { KeyUse, OptionsCall } from '../libraries/key-use.js';
import type { Scan } from '../scan.js';
import { type Evaluate, type Options, readOptions } from '../values/value.js';

export interface AppOptions {
  /** The names in `formats` of `createI18n`, in lower case, since a message may use any case. */
  formats(): Names;
  /** The names of ICU styles, whichever library they are given to. */
  styles(): ReadonlySet<string>;
  /** The names in `tags` of the `createI18n` that a call's translator comes from. */
  tagsFor(use: KeyUse): Names;
}

interface Names {
  names: string[];
  /** Whether there may be more than can be seen. */
  isOpen: boolean;
}

function namesIn(evaluate: Evaluate, all: Options[], option: string): Names {
  const tables = all.map(({ properties, isOpen }) => {
    const table = properties.get(option);
    return table ? readOptions(evaluate, table) : { properties: new Map(), isOpen };
  });
  return {
    names: tables.flatMap(({ properties }) => [...properties.keys()]),
    isOpen: tables.some(({ isOpen }) => isOpen),
  };
}

/** `counts` says whether a file's code can use the catalog. */
export function findAppOptions(scan: Scan, counts: (file: string) => boolean): AppOptions {
  const { evaluate } = scan;
  const calls = scan.uses.i18nOptions.filter(({ file }) => counts(file));
  const read = ({ options }: OptionsCall): Options => readOptions(evaluate, options);

  return {
    formats: once(() => {
      // An i18next instance has its own formats.
      const all = calls.map(read).filter(({ properties }) => !properties.has('instance'));
      const { names, isOpen } = namesIn(evaluate, all, 'formats');
      return { names: names.map((name) => name.toLowerCase()), isOpen };
    }),
    styles: once(() => {
      const tables = [...scan.files.values()].flatMap(({ file, styleTables }) =>
        counts(file) ? styleTables : [],
      );
      return new Set(tables.flatMap((each) => [...readOptions(evaluate, each).properties.keys()]));
    }),
    tagsFor(use) {
      const own = calls.filter(({ origin }) => origin?.file === use.origin?.file);
      return namesIn(evaluate, (own.length > 0 ? own : calls).map(read), 'tags');
    },
  };
}
