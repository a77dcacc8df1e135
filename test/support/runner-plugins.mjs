import { build } from 'esbuild';

/** Serves each library as one file: unbundled, they cost every test page hundreds of requests. */
export function prebundlePlugin(names) {
  const bundles = new Map();
  const bundle = async (name) => {
    const stdin = { contents: `export * from '${name}';`, resolveDir: process.cwd() };
    const result = await build({ stdin, bundle: true, format: 'esm', conditions: ['es2015'], write: false });
    return result.outputFiles[0].text;
  };
  return {
    name: 'prebundle',
    resolveImport: ({ source }) => (names.includes(source) ? `/__bundled/${source}.js` : undefined),
    serve({ path }) {
      const name = names.find((candidate) => path === `/__bundled/${candidate}.js`);
      if (!name) return undefined;
      if (!bundles.has(name)) bundles.set(name, bundle(name));
      return bundles.get(name);
    },
  };
}

/** Real input and output that the stock commands lack. `test/support/device.ts` is the page's side. */
export function devicePlugin() {
  const sessions = new WeakMap();
  const commands = {
    screenshot: (page, clip) => page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false }),
    'double-click': (page, [x, y]) => page.mouse.click(x, y, { count: 2 }),
    wheel: (page, delta) => page.mouse.wheel(delta),
    async 'pixel-ratio'(page, deviceScaleFactor) {
      const viewport = { ...page.viewport(), deviceScaleFactor };
      // Chromium tells media queries of a pretended ratio only when the window changes size too.
      await page.setViewport({ ...viewport, height: viewport.height + 1 });
      await page.setViewport(viewport);
    },
    async devtools(page, { method, params }) {
      if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
      return sessions.get(page).send(method, params);
    },
  };
  return {
    name: 'device',
    async executeCommand({ command, payload, session }) {
      if (!(command in commands)) return undefined;
      return (await commands[command](session.browser.getPage(session.id), payload)) ?? true;
    },
  };
}

/** Ends the run with one line of totals. */
export function summaryReporter() {
  const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
  return {
    stop({ sessions }) {
      const tests = sessions.flatMap((session) => testsOf(session.testResults));
      const passed = tests.filter((test) => test.passed).length;
      const skipped = tests.filter((test) => test.skipped).length;
      const brokenFiles = sessions.filter((session) => session.errors.length > 0).length;
      console.log(`${passed} passed, ${tests.length - passed - skipped + brokenFiles} failed, ${skipped} skipped`);
    },
  };
}
