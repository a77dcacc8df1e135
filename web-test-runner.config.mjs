import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/browser.mjs';
import { libraryPlugin } from './test/embedding/library-plugin.mjs';
import { devicePlugin, prebundlePlugin, summaryReporter } from './test/support/runner-plugins.mjs';
import { defaultReporter } from '@web/test-runner';

const browser = process.env.BROWSER_UNDER_TEST ?? 'chromium';

export default {
  files: 'test/**/*.test.ts',
  hostname: '127.0.0.1',
  nodeResolve: { browser: true },
  // Real pointer and key input, and animation frames, need the page in front.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: await launchOptions(browser) })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  reporters: [defaultReporter({ reportTestProgress: false }), summaryReporter()],
  plugins: [
    prebundlePlugin(['rxjs', 'fast-check']),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
    devicePlugin(),
    libraryPlugin(),
  ],
};
