// The parts of a large react-i18next app, for the commands that read source code.

export const locales =
  `en ar bg bs ca cs da de el es et fa fi fr gl he hi hr hu hy id is it ja km kn ko lt lv
  ml nb ne nl pl pt ro ru sk sl sq sr sv ta th tr uk ur uz vi zh`.split(/\s+/);
const callsPerFile = 10;
export const namespaceCount = 20;

/** A locale's own plural forms, with about a seventh of the texts left out. */
export function translated(node, locale, salt) {
  const { pluralCategories } = new Intl.PluralRules(locale).resolvedOptions();
  const entries = Object.entries(node).flatMap(([name, value], index) => {
    if (typeof value === 'object') return [[name, translated(value, locale, salt + index)]];
    if (name.endsWith('_one') || (index + salt) % 7 === 0) return [];
    const names = name.endsWith('_other')
      ? pluralCategories.map((category) => name.replace(/other$/, category))
      : [name];
    return names.map((each) => [each, `${value} in ${locale}, übersetzt`]);
  });
  return Object.fromEntries(entries);
}

const parameters = { plain: '', parameter: ', { name: item.name }', plural: ', { count }' };

/**
 * About 8 kB of TSX, the mean in a real app of this size, most of which is not about translation.
 * `argumentsOf` gives what follows the key in a call.
 */
export function component(index, keys, argumentsOf = ({ kind }) => parameters[kind]) {
  const rows = keys.map(
    (key, row) => `
      {items.filter((item) => item.group === ${row} && !hidden.has(item.id)).map((item) => (
        <section key={item.id} className={classes('flex items-center gap-${row}', open && 'bg-muted')}>
          <h2 className="text-sm font-medium leading-none">{t('${key.levels.join('.')}'${argumentsOf(key)})}</h2>
          <button
            type="button"
            disabled={count > ${row} || item.price === undefined}
            onClick={() => {
              setCount((value) => Math.min(value + ${row}, items.length));
              onChange?.({ ...item, href: \`/items/\${item.id}?row=${row}\`, seen: Date.now() });
            }}
          >
            <span className="truncate">{item.price?.toFixed(2) ?? '-'}</span>
          </button>
        </section>
      ))}`,
  );
  return `import { useMemo, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { classes } from './classes';

type Item = { id: string; name: string; group: number; price?: number };

export function View${index}({ items, open, onChange }: { items: Item[]; open: boolean; onChange?(item: object): void }) {
  const { t } = useTranslation('${keys[0].namespace}');
  const [count, setCount] = useState(0);
  const hidden = useMemo(() => new Set(items.filter((item) => !item.price).map((item) => item.id)), [items]);
  return (
    <main>${rows.join('')}
    </main>
  );
}
`;
}

export const classesModule =
  "export const classes = (...names: unknown[]) => names.filter(Boolean).join(' ');\n";

/** The keys of each source file, all of one namespace. */
export const keysByFile = (keys) =>
  Array.from({ length: keys.length / callsPerFile }, (_, file) => {
    const first = Math.floor(file / namespaceCount) * callsPerFile;
    return Array.from(
      { length: callsPerFile },
      (_, call) => keys[(first + call) * namespaceCount + (file % namespaceCount)],
    );
  });
