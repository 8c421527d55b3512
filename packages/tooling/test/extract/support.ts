import { app, i18nextImports, i18nextSetup } from '../check/support.js';

/** Runs `keyrail extract` in a new project. */
export function extract(files, ...args) {
  const project = app(files);
  const json = (file) => JSON.parse(project.read(file));
  return { project, json, ...project.keyrail(['extract', ...args]) };
}

export const common = 'locales/en/common.json';

/** An i18next app whose `t` reads `texts`. */
export const i18nextApp = (code, texts = {}) => ({
  ...i18nextSetup,
  [common]: texts,
  'src/page.tsx': `${i18nextImports}const { t } = useTranslation();\n${code}\n`,
});
