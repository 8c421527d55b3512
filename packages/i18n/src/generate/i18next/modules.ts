// The modules that an app imports in place of i18next and react-i18next where those are too old to
// be declared. They give the packages' own values, with the types of i18next.d.ts.

import { lastSignatures, transSignature } from './signatures.js';

interface TypedModule {
  /** The package that it stands for. All that it does not type is exported as it is. */
  from: string;
  /** The type in i18next.d.ts of each export, `default` included. */
  values: Record<string, string>;
  /** The name in i18next.d.ts of each type that it exports. */
  types: Record<string, string>;
}

const modules: TypedModule[] = [
  {
    from: 'i18next',
    values: { default: 'Instance', t: 'Instance["t"]', getFixedT: 'Instance["getFixedT"]' },
    types: { TFunction: 'Translator', ParseKeys: 'KeysOf' },
  },
  {
    from: 'react-i18next',
    values: { useTranslation: 'TranslationHook', Trans: 'TransComponent' },
    types: {},
  },
];

const translatorHead = 'Translator<Ns extends Namespaces = DefaultName, KPrefix = undefined>';

/** The modules' `TFunction` where i18next's own lets wrong calls through. */
export const ownTranslator = `
export interface TranslatorOf<Ns, KPrefix> {
	/** i18next's own TFunction has this, to tell the translators of two namespaces apart. */
	$TFunctionBrand: Ns;${lastSignatures}}
export type ${translatorHead} = TranslatorOf<First<Ns>, KPrefix>;

/** No call fits this, but it fits any signature, so an instance can go where i18next's is asked for. */
interface FitsI18next { (this: never, ...args: unknown[]): never }`;

/** The same after an upgrade, so that the imports need not change back. */
export const declaredTranslator = `
export type TranslatorOf<Ns, KPrefix> = I18next.TFunction<Ns, KPrefix>;
export type ${translatorHead} = I18next.TFunction<Ns, KPrefix>;
type FitsI18next = unknown;`;

/** The types that the modules have, to follow those of ./signatures.ts. */
export const moduleTypes = `
type AnyNamespace = NamespaceName | (Settings["isLoose"] extends true ? string & {} : never);
type Namespaces = AnyNamespace | readonly AnyNamespace[];

export type KeysOf<Ns extends Namespaces = DefaultName, Options = {}, KeyPrefix = undefined> =
	| WithoutPrefix<PathsOf<ScopeOf<Ns, KeyPrefix, Options>["ns"] | Settings["fallbackNS"]>, AsPrefix<KeyPrefix>>
	| (Ns extends readonly unknown[] ? WithoutPrefix<NamedKeysOf<Ns[number]>, AsPrefix<KeyPrefix>> : never);

export interface Instance extends Omit<I18next.i18n, "t" | "getFixedT"> {
	t: FitsI18next & Translator<[DefaultName, ...Exclude<NamespaceName, DefaultName>[]]>;
	getFixedT: FitsI18next & (<const Ns extends Namespaces = DefaultName, const KPrefix extends string | undefined = undefined>(
		lng: string | readonly string[] | null,
		ns?: Ns | null,
		keyPrefix?: KPrefix,
		fixedOptions?: object,
	) => NoInfer<Translator<Ns, KPrefix>>);
}

export type TranslationHook = <
	const Ns extends Namespaces = DefaultName,
	const KPrefix extends string | undefined = undefined,
>(
	ns?: Ns,
	options?: Omit<ReactI18next.UseTranslationOptions<undefined>, "keyPrefix"> & { keyPrefix?: KPrefix },
) => [t: Translator<Ns, KPrefix>, i18n: Instance, ready: boolean] & {
	t: Translator<Ns, KPrefix>;
	i18n: Instance;
	ready: boolean;
};

export interface TransComponent {${transSignature('TranslatorOf')}}
`;

/** i18next's CommonJS build exports the instance itself, where the types promise a `default`. */
function printCommonJs({ from, values }: TypedModule): string[] {
  if (!('default' in values)) return [`module.exports = require("${from}");`];
  return [
    `const original = require("${from}");`,
    'module.exports = { __esModule: true, ...original, default: original };',
  ];
}

function printModule({ from, values, types }: TypedModule, kind: 'js' | 'd.ts' | 'ts'): string[] {
  const exportAll = `export * from "${from}";`;
  if (kind === 'js')
    return [exportAll, ...('default' in values ? [`export { default } from "${from}";`] : [])];
  const names = Object.keys(values).map((name) => `${name} as untyped_${name}`);
  const declarations = Object.entries(values).map(([name, type]) =>
    kind === 'ts'
      ? `const ${name}_ = untyped_${name} as unknown as Typed.${type};`
      : `declare const ${name}_: Typed.${type};`,
  );
  const typeNames = Object.entries(types).map(([name, own]) => `${own} as ${name}`);
  return [
    ...(kind === 'ts' ? [`import { ${names.join(', ')} } from "${from}";`] : []),
    'import type * as Typed from "./i18next.js";',
    exportAll,
    ...(typeNames.length > 0
      ? [`export type { ${typeNames.join(', ')} } from "./i18next.js";`]
      : []),
    ...declarations,
    `export { ${Object.keys(values)
      .map((name) => `${name}_ as ${name}`)
      .join(', ')} };`,
  ];
}

/** The lines of each module by its path, without a header. */
export function typedModules(
  format: 'js' | 'ts',
  isCommonJs: boolean,
): [path: string, lines: string[]][] {
  const kinds = format === 'ts' ? (['ts'] as const) : (['js', 'd.ts'] as const);
  return modules.flatMap((module) =>
    kinds.map((kind): [string, string[]] => [
      `typed-${module.from}.${kind}`,
      kind === 'js' && isCommonJs ? printCommonJs(module) : printModule(module, kind),
    ]),
  );
}
