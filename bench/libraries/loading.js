// The code that an app writes itself where its library neither chooses a locale nor loads files.
import { locales } from '../../test/support/messages.js';

export const chooseLocale = `const locale = navigator.languages.map((tag) => tag.split('-')[0])
  .find((language) => ${JSON.stringify(locales)}.includes(language)) ?? 'en';`;

/** Defines `messages`, by namespace, for `locale`. @param {string[]} namespaces */
export const loadMessages = (namespaces, extension = 'json') => `
const messages = Object.fromEntries(await Promise.all(${JSON.stringify(namespaces)}.map(
  async (namespace) => [namespace, (await import(\`./locales/\${locale}/\${namespace}.${extension}\`)).default],
)));`;
