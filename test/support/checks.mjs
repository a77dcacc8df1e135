// Shared by the checks that drive whole pages from Node.

/** Runs named checks in turn, and ends with one line of totals. Those named by `filter` run; without one, all do. */
export class Checks {
  #filter;
  #passed = 0;
  #failed = 0;

  constructor(filter = '') {
    this.#filter = new RegExp(filter);
  }

  /** A check fails by throwing. Returns whether it passed. */
  async run(name, check) {
    if (!this.#filter.test(name)) return false;
    try {
      await check();
      this.#passed++;
      console.log(`ok    ${name}`);
      return true;
    } catch (error) {
      this.#failed++;
      const details = [error.message, error.stdout].filter(Boolean).join('\n');
      console.log(`FAIL  ${name}\n${details.replace(/^/gm, '        ')}`);
      return false;
    }
  }

  finish() {
    console.log(`${this.#passed} passed, ${this.#failed} failed`);
    if (this.#failed > 0 || this.#passed === 0) process.exitCode = 1;
  }
}

/**
 * Opens `url` in a new tab, calls `use(page, {problems, requests})` and closes the tab. `problems` gathers warnings,
 * errors and failed requests. A request to any other host is a problem too, and is never sent.
 */
export async function withPage(browser, url, use, viewport = { width: 1280, height: 800 }) {
  // A context of its own keeps one page's storage from the next.
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const problems = [];
  const requests = [];
  page.on('pageerror', (error) => problems.push(`Uncaught: ${error.message ?? error}`));
  page.on('console', (message) => {
    if (!['warn', 'error'].includes(message.type())) return;
    problems.push(`${message.type()}: ${message.text()} ${message.location().url ?? ''}`);
  });
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    const target = new URL(request.url());
    requests.push(target);
    if (target.pathname === '/favicon.ico') return request.respond({ status: 204 });
    if (!target.host || target.host === new URL(url).host) return request.continue();
    problems.push(`Asks another host for ${target}`);
    return request.abort();
  });
  try {
    await page.setViewport(viewport);
    await page.goto(url, { timeout: 120_000 });
    return await use(page, { problems, requests });
  } finally {
    await context.close();
  }
}

/** Waits for every scene of a page, and returns their number. A failed load is thrown. */
export function settleScenes(page) {
  return page.evaluate(async () => {
    const scenes = [...document.querySelectorAll('iso-scene')];
    // Puppeteer takes a rejection that it cannot copy, such as an IsoError with its element, for success.
    await Promise.all(
      scenes.map((scene) => scene.settled().catch(({ message }) => Promise.reject(new Error(message)))),
    );
    return scenes.length;
  });
}
