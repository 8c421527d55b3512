import { expect, test } from 'vitest';
import { describeInBrowser } from './support/browser.js';
import { germanText, icuEntries, localeFiles, seededMessages } from './support/messages.js';
import {
  buildPage,
  downloadsOf,
  keyrailPage,
  messagesOnPage,
  pageFiles,
  totalBytes,
} from './support/page.js';
import { Project } from './support/project.js';

describeInBrowser('a German page, above an empty React page', (open) => {
  const messages = seededMessages();
  const shown = messagesOnPage(messages);

  async function bytesOf(app: Project, expected: string[]) {
    await buildPage(app.dir);
    await using tab = await open({ locale: 'de-DE' });
    return totalBytes(await downloadsOf(tab.page, app.dir, expected));
  }

  let empty: number | undefined;
  async function emptyPageBytes() {
    using app = new Project(pageFiles({}));
    return await bytesOf(app, []);
  }

  test.each([
    ['i18next', 14_600, undefined],
    ['icu', 14_800, icuEntries],
  ])('in %s syntax fetches at most %i bytes', async (syntax, budget, entriesOf) => {
    using app = new Project({
      ...localeFiles(messages, entriesOf),
      ...keyrailPage(shown),
      'keyrail.config.json': { i18n: { syntax } },
    });
    app.keyrail(['generate']);
    empty ??= await emptyPageBytes();
    expect((await bytesOf(app, shown.map(germanText))) - empty).toBeLessThanOrEqual(budget);
  });
});
