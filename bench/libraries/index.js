// Each library that translates, set up for production as its own docs advise.
import { builds } from '../support/app.js';
import { i18next } from './i18next.js';
import { keyrail, keyrailIcu } from './keyrail.js';
import { lingui } from './lingui.js';
import { paraglide } from './paraglide.js';
import { useIntl } from './use-intl.js';

/** @typedef {import('../../test/support/messages.js').Message} Message */

/**
 * @typedef {object} Library
 * @property {string} name
 * @property {(name: string, messages: Message[]) => Promise<import('../support/app.js').App>} createApp
 *   Writes the messages, and compiles them if the library does that.
 * @property {Record<string, string>} [alias] For the bundler.
 * @property {(shown: Message[]) => Record<string, string>} page
 * @property {(namespaces: string[], scope?: string) => string} server
 *   Code that loads these namespaces in German and defines `t(key, params)`.
 * @property {(message: Message, scope?: string) => string} key The code of a key for that `t`.
 */

const peers = [useIntl, lingui, paraglide, i18next];

/** @type {Library[]} */
export const libraries = [...builds.map(keyrail), keyrailIcu(builds[0]), ...peers];

/** Targets for `compare`: no peer is to beat Keyrail. */
export const aheadOfAll = Object.fromEntries(peers.map(({ name }) => [name, 1]));
