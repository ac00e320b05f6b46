import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const built = (name) => fileURLToPath(new URL(`dist/lib/${name}.js`, import.meta.url));

export default defineConfig({
  // Tests import the package as its users do, and Node loads it as built.
  resolve: { alias: { 'elsed/props': built('props'), 'elsed/node': built('node'), elsed: built('index') } },
  test: {
    include: ['{test,props}/**/*.test.{js,ts}'],
    testTimeout: 120_000,
    server: { deps: { external: [/\/dist\/lib\//] } },
  },
});
