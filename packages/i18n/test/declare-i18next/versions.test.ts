import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectTypes } from '../../../../test/support/compile.js';
import { repo } from '../../../../test/support/project.js';
import { declaredApp, opening, openingWithModules } from './app.js';
import * as calls from './calls.js';
import { looseCalls, wrongTrans } from './loose-calls.js';

const appWith = (i18next: string, react: string, settings = {}) =>
  declaredApp(settings, undefined, {
    i18next: join(repo, `test/compat/node_modules/i18next${i18next}`),
    'react-i18next': join(repo, `test/compat/node_modules/react-i18next${react}`),
  });

const all = Object.values(calls).join('');

// The compatibility run installs these versions.
describe.runIf(process.env['KEYRAIL_I18NEXT'])('older versions', () => {
  test('i18next 25.4 with react-i18next 15.7 needs only the declarations', () => {
    using app = appWith('25.4', '15.7');
    expect(app.generateOutput).not.toContain('typed-i18next');
    expectTypes(opening() + all, app);
  });

  test.each([
    ['23', '14'],
    ['21', '11'],
  ])('i18next %s with react-i18next %s is sent to the modules', (i18next, react) => {
    using app = appWith(i18next, react);
    expect(app.generateOutput).toContain('import from generated/typed-i18next.js and');
    expectTypes(openingWithModules + all, app);
  });

  test.each(['23', '24.2.0'])(
    'i18next %s refuses an unknown key without the modules',
    (version) => {
      using app = appWith(version, '14');
      expectTypes(
        `${opening()}const shop: TFunction<'shop'> = t;
const common: TFunction = i18next.t;
<Trans t={t} i18nKey="title" />;
t('title');
t('titel'); // error: '"titel"'`,
        app,
      );
    },
  );

  test.each([
    ['23', '14'],
    ['24.2.0', '14'],
    ['24', '15.7'],
    ['25.4', '15.7'],
  ])('"loose" judges calls on i18next %s with react-i18next %s', (i18next, react) => {
    using app = appWith(i18next, react, { declareI18next: 'loose' });
    // Where Trans is a function, its own signature comes last, and is the one that an error quotes.
    const trans =
      react === '14' ? wrongTrans.replace(/error: .*/g, 'error: No overload matches') : wrongTrans;
    expectTypes(opening() + looseCalls + trans, app);
  });
});
