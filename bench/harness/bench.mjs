import { cpus } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../scripts/browser.mjs';
import { median, ms, quantile } from './figures.mjs';
import { printProfile } from './profile.mjs';
import { startServer } from './server.mjs';

export const RESULTS = fileURLToPath(new URL('../results/', import.meta.url));

const FLAGS = [
  '--disable-frame-rate-limit',
  '--disable-gpu-vsync',
  // Without a GPU, WebGL peers need the software renderer.
  '--enable-unsafe-swiftshader',
];
const TIMING = { warmUp: 1000, duration: 1000, leastFrames: 3 };

/** A closed tab goes on using the processors for a while, above all after WebGL in software. */
async function waitForQuiet() {
  const busyTime = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let tries = 0; tries < 25; tries++) {
    const before = busyTime();
    await setTimeout(200);
    if (busyTime() - before <= 20 * cpus().length) return;
  }
}

function summarize(name, runs) {
  const all = runs.flatMap(({ lengths }) => lengths);
  const result = {
    frame: median(runs.map(({ lengths }) => lengths.reduce((sum, length) => sum + length) / lengths.length)),
    mainThread: median(runs.map(({ mainThread }) => mainThread)),
    median: median(all),
    p99: quantile(all, 0.99),
    longest: quantile(all, 1),
    report: runs[0].report,
    picture: runs[0].picture,
  };
  console.error(`  ${name}: ${ms(result.frame)}, main thread ${ms(result.mainThread)}, p99 ${ms(result.p99)}`);
  return result;
}

/** What a row measures with. */
export class Bench {
  rowId = '';
  #options;
  #server;
  #browser;

  static async start(options) {
    const bench = new Bench();
    bench.#options = options;
    [bench.#server, bench.#browser] = await Promise.all([startServer(), launchBrowser('chromium', FLAGS)]);
    return bench;
  }

  get repeats() {
    return this.#options.repeats;
  }

  async close() {
    await this.#browser.close();
    this.#server.close();
  }

  async describeBrowser() {
    const page = await this.#browser.newPage();
    const renderer = await page.evaluate(() => {
      const gl = document.createElement('canvas').getContext('webgl');
      return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL) ?? 'none';
    });
    const gpu = /swiftshader|llvmpipe|none/i.test(renderer) ? 'no GPU, which handicaps WebGL' : renderer;
    return `${await this.#browser.version()}; ${gpu}`;
  }

  /** Loads a module of bench/pages in a fresh tab, and gives `use` the Puppeteer page and a DevTools session. */
  async withPage(file, use) {
    await waitForQuiet();
    const context = await this.#browser.createBrowserContext();
    try {
      const page = await context.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error));
      page.on('console', (message) => message.type() === 'error' && console.error(`${file}: ${message.text()}`));
      await page.setViewport({ width: 1280, height: 720 });
      await page.goto(this.#server.origin);
      await page.evaluate((url) => import(url).then(() => {}), `/page/${file}`);
      const result = await use(page, await page.createCDPSession());
      if (errors.length > 0) throw errors[0];
      return result;
    } finally {
      await context.close();
    }
  }

  /** What a page's default export returns: for figures that are not frames. */
  call(file, params = {}) {
    return this.withPage(file, (page, session) =>
      this.#profiled(session, () => page.evaluate((given) => globalThis.bench.setUp(given), params)),
    );
  }

  /**
   * Times the frames of each contender. `contenders` maps names to `[file, params, timing]`. Each result has, in
   * milliseconds, `frame` and `mainThread` (medians of the repeats' means), `median`, `p99` and `longest` (of all
   * frames), and what the page's `report()` gave.
   */
  async frames(contenders, timing = {}) {
    const entries = Object.entries(contenders).filter(([name]) => new RegExp(this.#options.only, 'i').test(name));
    const runs = entries.map(() => []);
    // Turns alternate, so that a slow spell of the machine falls on all alike.
    for (let repeat = 0; repeat < this.repeats; repeat++) {
      for (const [i, [name, [file, params = {}, ownTiming]]] of entries.entries()) {
        const run = await this.withPage(file, async (page, session) => {
          await page.evaluate((given) => globalThis.bench.setUp(given), params);
          const figures = await this.#timeFrames(page, session, { ...TIMING, ...timing, ...ownTiming });
          return repeat ? figures : { ...figures, ...(await this.#pose(page, name)) };
        });
        runs[i].push(run);
      }
    }
    return Object.fromEntries(entries.map(([name], i) => [name, summarize(name, runs[i])]));
  }

  async #timeFrames(page, session, { warmUp, duration, leastFrames }) {
    const run = (options) => page.evaluate((given) => globalThis.bench.frames(given), options);
    const busySeconds = async () =>
      (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
    // In the thread's own time, waiting for the GPU process does not count.
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    if (warmUp) await run({ duration: warmUp, leastFrames: 1 });
    return this.#profiled(session, async () => {
      const before = await busySeconds();
      const lengths = await run({ duration, leastFrames });
      return { lengths, mainThread: (((await busySeconds()) - before) * 1000) / (lengths.length + 1) };
    });
  }

  async #pose(page, name) {
    const report = await page.evaluate(() => globalThis.bench.report());
    await page.evaluate(() => globalThis.bench.pose());
    const picture = await page.screenshot({ path: `${RESULTS}${this.rowId}-${name.replace(/\W+/g, '-')}.png` });
    return { report, picture };
  }

  async #profiled(session, work) {
    if (!this.#options.profile) return work();
    await session.send('Profiler.enable');
    await session.send('Profiler.setSamplingInterval', { interval: 300 });
    await session.send('Profiler.start');
    const result = await work();
    printProfile((await session.send('Profiler.stop')).profile);
    return result;
  }
}
