// Photographs the demo for the gallery and the README. After a build: node demo/art/screenshots.mjs [page…] [readme]
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/static-server.mjs';
import { PAGES } from '../shell/pages.js';

const CARD = { width: 720, height: 450 };

// Each runs in its page, on the scene, before the picture is taken.
const POSES = {
  index: (scene) => (scene.querySelector('iso-marker[label=Bakery]').open = true),
  map: (scene) => scene.camera.set({ x: 1800, y: 1040, zoom: 0.6 }),
  campus: (scene) => {
    Object.assign(scene.querySelector('iso-route'), { from: 'library', to: 'boathouse' });
    scene.camera.set({ x: 1920, y: 900, zoom: 0.42 });
  },
  studio: (scene) => {
    const { builder } = scene.querySelector('manipulation-parent');
    for (const [type, x, y] of [
      ['stage', 8, 23],
      ['tent', 5, 23],
      ['tent', 5, 24],
      ['tower', 9, 21],
    ])
      builder.place({ type, x, y });
    scene.camera.set({ x: 950, y: 1020, zoom: 0.75 });
  },
};

const server = await serve({ '/demo/': 'demo', '/dist/': 'dist' });
const browser = await launchBrowser();

/** Shows a page's first scene alone at a size, and saves it. */
async function photograph(name, size, options) {
  const page = await browser.newPage();
  await page.setViewport({ width: 1400, height: 1000 });
  await page.goto(`${server.origin}/demo/${name}.html`, { waitUntil: 'networkidle0' });
  const scene = await page.waitForSelector('iso-scene:defined:not([inert])');
  await scene.evaluate(async (element, { width, height }) => {
    element.style.cssText += `;position:fixed;inset:0;z-index:9;width:${width}px;height:${height}px;min-height:0;max-height:none;margin:0;border-radius:0`;
    await element.settled();
  }, size);
  if (POSES[name]) await scene.evaluate(POSES[name]);
  await scene.evaluate((element) => element.settled());
  // Lets walkers spread and popups finish opening.
  await new Promise((done) => setTimeout(done, 1500));
  await page.screenshot({ ...options, clip: { x: 0, y: 0, ...size } });
  await page.close();
}

const wanted = process.argv.slice(2);
try {
  for (const name of wanted.length > 0 ? wanted : [...Object.keys(PAGES).slice(1), 'readme']) {
    if (name === 'readme') await photograph('index', { width: 1400, height: 780 }, { path: 'docs/town.png' });
    else await photograph(name, CARD, { path: `demo/pictures/${name}.webp`, quality: 82 });
  }
} finally {
  await browser.close();
  server.close();
}
