import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,apps}/*/test/**/*.test.{ts,tsx}', 'test/*.test.ts'],
    // Many tests run the compiler, the command or a bundler.
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
