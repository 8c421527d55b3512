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
  /** Whether a call may have a key of type `string`, and values of any type. */
  isLoose: boolean;
  /**
   * How far the app's i18next can be declared. From 25.4 it is `fully`. Before that its own
   * signatures still take a call that lacks a parameter, and before 23 `TFunction` has another form.
   */
  declarable: 'fully' | 'partly' | 'not';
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
    'interface CatalogResources {',
    ...files.map((file) => `\t${propertyName(file.namespace)}: ${resourceType(model, file)};`),
    ...empty,
    '}',
  ];
}

/** What i18next's own types must know of the catalog. Only what differs from their defaults is set. */
function typeOptions({ syntax, options }: CatalogModel): string[] {
  const { keySeparator, nsSeparator, pluralSeparator, contextSeparator, interpolation } =
    options.i18next ?? {};
  const values = {
    // With this, i18next's own signatures take no string, so a wrong call cannot fall through to them.
    enableSelector: 'optimize',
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

/**
 * An interface's own signatures are tried first, and those of its bases last. Keyrail's are in both
 * places: a right call never reaches i18next's, and an error quotes the last one that was tried.
 */
const augmentations = (model: CatalogModel): string => `
interface TranslatorSignatures<Ns, KPrefix> {${wrapperSignature}${lastSignatures}}
interface TransSignature {${transSignature('I18next.TFunction')}}

declare module "i18next" {
	interface CustomTypeOptions {
		resources: CatalogResources;
${typeOptions(model).join('\n')}
	}
	interface TFunction<Ns, KPrefix> extends TranslatorSignatures<Ns, KPrefix> {${firstSignatures}}
}

declare module "react-i18next/TransWithoutContext" {
	interface TransSelector extends TransSignature {${transSignature('I18next.TFunction')}}
}`;

/** The checks read `CustomTypeOptions`, which i18next 21 lacks. */
const emptyTypeOptions = 'declare module "i18next" { interface CustomTypeOptions {} }';

/** The declarations for i18next's own API, and the modules for its older versions, by path. */
export function declareI18next(
  model: CatalogModel,
  { format, module, isLoose, declarable }: DeclareOptions,
): Map<string, string> {
  const declarations = [
    ...imports,
    lookupTypes,
    callTypes,
    signatureTypes,
    moduleTypes,
    declarable === 'fully' ? declaredTranslator : ownTranslator,
    declarable === 'not' ? emptyTypeOptions : augmentations(model),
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
