import { defineConfig } from 'vitest/config';

// The compatibility run points this at another i18next's package folder.
const i18next = process.env['KEYRAIL_I18NEXT'];

export default defineConfig({
  resolve: { alias: i18next ? { i18next } : {} },
  oxc: { jsx: { runtime: 'automatic' } },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.{ts,tsx}', 'test/*.test.ts'],
    // Many tests run the compiler, the command or a bundler.
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
