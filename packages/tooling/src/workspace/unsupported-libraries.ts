// Translation libraries whose calls and messages the analysis does not understand.
import { packageNameOf } from './manifest.js';

export interface UnsupportedLibrary {
  name: string;
  /** Whether its messages are ICU, whose syntax `pseudo` keeps. */
  isIcu: boolean;
}

const known: [name: string, packages: RegExp, isIcu?: boolean][] = [
  ['vue-i18n', /^(vue-i18n|petite-vue-i18n|@nuxtjs\/i18n|nuxt-i18n(-micro)?|@intlify\/.*)$/],
  ['react-intl', /^(react-intl|vue-intl|@formatjs\/intl)$/, true],
  ['Lingui', /^@lingui\//, true],
  ['svelte-i18n', /^(svelte-i18n|svelte-intl-precompile)$/, true],
  ['ember-intl', /^ember-intl$/, true],
  ['Tolgee', /^@tolgee\/(react|vue|svelte|ngx|web|core)$/, true],
  ['sveltekit-i18n', /^sveltekit-i18n$/],
  ['ngx-translate', /^(@ngx-translate\/core|angular-translate)$/],
  ['Transloco', /^@(ngneat|jsverse)\/transloco$/],
  ['Angular i18n', /^@angular\/localize$/],
  ['Paraglide', /^@inlang\/paraglide/],
  ['typesafe-i18n', /^typesafe-i18n$/],
  ['next-translate', /^next-translate$/],
  ['next-international', /^next-international$/],
  ['nestjs-i18n', /^nestjs-i18n$/],
  ['Polyglot', /^(node-polyglot|ra-i18n-polyglot)$/],
  ['Fluent', /^(@fluent\/(react|bundle)|fluent-vue)$/],
  ['i18n-js', /^(i18n-js|react-native-i18n)$/],
  ['i18n-node', /^i18n$/],
  ['counterpart', /^counterpart$/],
  ['react-intl-universal', /^react-intl-universal$/, true],
  ['solid-i18n', /^@solid-primitives\/i18n$/],
];

/** The library that an import or a dependency belongs to, if it is one of these. */
export function unsupportedLibrary(specifier: string): UnsupportedLibrary | undefined {
  const name = packageNameOf(specifier);
  const found = known.find(([, packages]) => packages.test(name));
  return found && { name: found[0], isIcu: found[2] ?? false };
}
