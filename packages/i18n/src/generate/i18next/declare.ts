import { sourceFiles } from '../../catalog/messages.js';
import type { CatalogModel } from '../../catalog/model.js';
import { propertyName, quote, unionOf } from '../literal.js';
import { generatedHeader, lines, typesHeader } from '../module-text.js';
import { callTypes } from './call-types.js';
import { lookupTypes } from './lookup-types.js';
import { messageTypes } from './messages.js';
import { declaredTranslator, moduleTypes, ownTranslator, typedModules } from './modules.js';
import { resourceType } from './resources.js';
import {
  firstSignatures,
  lastSignatures,
  signatureTypes,
  transSignature,
  wrapperSignature,
} from './signatures.js';

export interface DeclareOptions {
  format: 'js' | 'ts';
  /** `esm` unless given. */
  module?: 'esm' | 'commonjs';
  /** Whether a call may have a key or a namespace of type `string`, and values of any type. */
  isLoose: boolean;
  /**
   * How far the app's i18next can be declared. From 25.4 it is `fully`. Before that its own
   * signatures still take a call that lacks a parameter, and before 23 `TFunction` has another form.
   */
  declarable: 'fully' | 'partly' | 'not';
  /** In i18next 24.2.0 alone, `TFunction` is an alias for one of two interfaces. */
  isTranslatorAlias: boolean;
  /** Before react-i18next 15.7, `Trans` is declared as a function and not by an interface. */
  isTransFunction: boolean;
}

// A package that the app lacks is no error in a file that is not checked.
const imports = [
  'import type * as I18next from "i18next";',
  'import type * as React from "react";',
  'import type * as ReactI18next from "react-i18next";',
  'import type {} from "react-i18next/TransWithoutContext";',
];

function catalogTypes(model: CatalogModel, isLoose: boolean): string[] {
  const { defaultNS, fallbackNamespaces, keySeparator, nsSeparator, contextSeparator } =
    model.syntax;
  const files = [...sourceFiles(model).values()];
  // i18next's types need the default namespace to exist.
  const empty = sourceFiles(model).has(defaultNS) ? [] : [`\t${propertyName(defaultNS)}: {};`];
  return [
    'interface Settings {',
    `\tdefaultNS: ${quote(defaultNS)};`,
    `\tfallbackNS: ${unionOf(fallbackNamespaces)};`,
    `\tkeySeparator: ${quote(keySeparator || '.')};`,
    `\tnsSeparator: ${nsSeparator ? quote(nsSeparator) : 'never'};`,
    `\tcontextSeparator: ${quote(contextSeparator)};`,
    `\tisLoose: ${isLoose};`,
    '}',
    'interface Messages {',
    ...files.map((file) => {
      const members = Array.from(
        messageTypes(model, file, isLoose),
        ([key, type]) => `\t\t${quote(key)}: ${type};\n`,
      );
      return `\t${propertyName(file.namespace)}: {\n${members.join('')}\t};`;
    }),
    ...empty,
    '}',
    'interface NamedKeys {',
    ...Array.from(new Set([...sourceFiles(model).keys(), defaultNS]), (namespace) => {
      const name = quote(namespace);
      return `\t${name}: KeysWithName<${name}, PathsOf<${name}>>;`;
    }),
    '}',
    'interface CatalogResources {',
    ...files.map((file) => `\t${propertyName(file.namespace)}: ${resourceType(model, file)};`),
    ...empty,
    '}',
  ];
}

/** What i18next's own types must know of the catalog. Only what differs from their defaults is set. */
function typeOptions({ syntax, options }: CatalogModel, { declarable }: DeclareOptions): string[] {
  const { keySeparator, nsSeparator, pluralSeparator, contextSeparator, interpolation } =
    options.i18next ?? {};
  const values = {
    // With this, i18next's own signatures take no string, so a wrong call cannot fall through to them.
    // An older i18next lacks the types that react-i18next's selectors need, so they would take anything.
    enableSelector: declarable === 'fully' && 'optimize',
    defaultNS: syntax.defaultNS,
    fallbackNS: syntax.fallbackNamespaces.length > 0 ? syntax.fallbackNamespaces : undefined,
    keySeparator,
    nsSeparator,
    pluralSeparator,
    contextSeparator,
    interpolationPrefix: interpolation?.prefix,
    interpolationSuffix: interpolation?.suffix,
  };
  return Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : `\t\t${name}: ${JSON.stringify(value)};`,
  );
}

/** A file's groups without their texts. `keyPrefix` needs those. */
const groupsType = `
type Groups<Group> = Group extends readonly unknown[]
\t? { [index: number]: {} }
\t: { [Name in keyof Group as Group[Name] extends object ? Name : never]: Groups<Group[Name]> };`;

/** What i18next's own types are told that the catalog holds. */
function resources({ isLoose, declarable }: DeclareOptions): string {
  if (!isLoose) return 'CatalogResources';
  // An older i18next's signatures would go through every text for each computed key, which crashes
  // TypeScript 5 on a large catalog. With no texts they take no key, and Keyrail's judge the call.
  const known = declarable === 'fully' ? 'CatalogResources' : 'Groups<CatalogResources>';
  // Unlike `string`, this does not swallow the names of the known namespaces.
  return `${known} & Record<string & {}, {}>`;
}

function translatorInterfaces({ isTranslatorAlias }: DeclareOptions): string[] {
  const names = isTranslatorAlias ? ['TFunctionStrict', 'TFunctionNonStrict'] : ['TFunction'];
  return names.map(
    (name) =>
      `\tinterface ${name}<Ns, KPrefix> extends TranslatorSignatures<Ns, KPrefix> {${firstSignatures}}`,
  );
}

const trans = transSignature('I18next.TFunction');

function transDeclaration({ isTransFunction, declarable }: DeclareOptions): string {
  if (isTransFunction) return `function Trans${trans.trim()}`;
  const name = declarable === 'fully' ? 'TransSelector' : 'TransLegacy';
  return `interface ${name} extends TransSignature {${trans}}`;
}

/**
 * An interface's own signatures are tried first, and those of its bases last. Keyrail's are in both
 * places: a right call never reaches i18next's, and an error quotes the last one that was tried.
 */
const augmentations = (model: CatalogModel, options: DeclareOptions): string => `${groupsType}
interface TranslatorSignatures<Ns, KPrefix> {${wrapperSignature}${lastSignatures}}
interface TransSignature {${trans}}

declare module "i18next" {
	interface CustomTypeOptions {
		resources: ${resources(options)};
${typeOptions(model, options).join('\n')}
	}
${translatorInterfaces(options).join('\n')}
}

declare module "react-i18next/TransWithoutContext" {
	${transDeclaration(options)}
}`;

/** The checks read `CustomTypeOptions`, which i18next 21 lacks. */
const emptyTypeOptions = 'declare module "i18next" { interface CustomTypeOptions {} }';

/** The declarations for i18next's own API, and the modules for its older versions, by path. */
export function declareI18next(model: CatalogModel, options: DeclareOptions): Map<string, string> {
  const { format, module, isLoose, declarable } = options;
  const declarations = [
    ...imports,
    lookupTypes,
    callTypes,
    signatureTypes,
    moduleTypes,
    declarable === 'fully' ? declaredTranslator : ownTranslator,
    declarable === 'not' ? emptyTypeOptions : augmentations(model, options),
    '',
    ...catalogTypes(model, isLoose),
    'export {};',
  ];
  const files: [string, string[]][] = [
    ['i18next.d.ts', declarations],
    ...typedModules(format, module === 'commonjs'),
  ];
  return new Map(
    files.map(([path, body]) => [
      path,
      lines(path.endsWith('.js') ? generatedHeader : typesHeader, body),
    ]),
  );
}
