import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { launchOptions } from './scripts/lib/browser.mjs';
import { browserCounts } from './scripts/lib/test-counts.mjs';
import { createTestPage, inputPlugin } from './scripts/test-runner/input-plugin.mjs';
import { sourceServerConfig } from './scripts/test-runner/source-server.mjs';

const server = await sourceServerConfig();

export default {
  ...server,
  files: ['test/components/**/*.test.ts', 'test/released/elements.test.ts'],
  plugins: [...server.plugins, inputPlugin()],
  browsers: [chromeLauncher({ launchOptions: await launchOptions(), createPage: createTestPage })],
  reporters: [defaultReporter(), browserCounts],
  // Only the foreground tab has focus and receives real input.
  concurrency: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 30_000, forbidOnly: Boolean(process.env.CI) } },
};
