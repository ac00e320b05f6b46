import { defineConfig } from 'vitest/config';

// These checks are slow and need the npm registry, git and Chromium, so `npm test` leaves them out.
export default defineConfig({
  test: { include: ['test/install/*.check.js'], testTimeout: 600_000, hookTimeout: 900_000 },
});
