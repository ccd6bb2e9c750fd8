import { defineConfig } from 'vitest/config';
import { vitestCounts } from './scripts/lib/test-counts.mjs';

/** These depend on which modules have been loaded or used, so each file needs a fresh process. */
const FRESH = [
  'test/{src,tooling}/**/*.test.ts',
  'test/released/exports.test.ts',
  'test/engine/fir/sums.test.ts',
  'test/engine/process/simd.test.ts',
];

const project = (name, test) => ({ test: { name, testTimeout: 120_000, ...test } });

export default defineConfig({
  test: {
    projects: [
      // Loading the engine again for every file would take as long as the tests.
      project('engine', { include: ['test/engine/**/*.test.ts'], exclude: FRESH, isolate: false }),
      project('fresh', { include: FRESH }),
    ],
    reporters: ['default', vitestCounts],
  },
});
