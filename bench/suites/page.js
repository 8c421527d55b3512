// Every byte that the page in test/support/page.js fetches, gzipped, above an empty React page.
import { hasChromium, launchChromium } from '../../test/support/chromium.js';
import { germanText, seededMessages } from '../../test/support/messages.js';
import {
  buildPage,
  downloadsOf,
  messagesOnPage,
  pageFiles,
  totalBytes,
} from '../../test/support/page.js';
import { libraries } from '../libraries/index.js';
import { useIntl } from '../libraries/use-intl.js';

const name = 'bytes for a page in German';

export default async function page(bench) {
  if (!bench.wants(name)) return;
  if (!hasChromium)
    return console.log('\nPut Chromium on PATH, or in KEYRAIL_CHROMIUM, to measure the page.');
  const messages = seededMessages();
  const shown = messagesOnPage(messages);
  const browser = await launchChromium();

  async function visit(app, files, expected, alias = {}) {
    app.write(files);
    await buildPage(app.dir, { resolve: { alias } });
    return downloadsOf(await browser.newPage({ locale: 'de-DE' }), app.dir, expected);
  }

  try {
    const empty = totalBytes(await visit(bench.app('page-empty'), pageFiles({}), []));
    const contenders = libraries.map((library) => {
      async function measure() {
        const app = await library.createApp('page', messages);
        const files = await visit(app, library.page(shown), shown.map(germanText), library.alias);
        // The first two are the HTML and the script that it names.
        const later = files.slice(2);
        const note = `${totalBytes(later).toLocaleString('en')} of them in ${later.length} later files`;
        return { value: totalBytes(files) - empty, note };
      }
      return [library.name, measure];
    });
    await bench.compare(name, Object.fromEntries(contenders), {
      unit: 'B',
      runs: 1,
      targets: { [useIntl.name]: 1 },
    });
  } finally {
    await browser.close();
  }
}
