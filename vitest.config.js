import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{test,props}/**/*.test.{js,ts}'], testTimeout: 120_000 },
});
