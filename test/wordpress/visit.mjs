import assert from 'node:assert/strict';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { settleScenes } from '../support/checks.mjs';

/** Runs `use(page)` in a window of its own, as `user` or as a visitor. Requests to other hosts are never sent. */
export async function inWindow({ browser, site }, { user, width = 1280, height = 900 }, use) {
  const context = await browser.createBrowserContext();
  try {
    for (const cookie of user?.cookies ?? []) {
      const [name, value] = cookie.split('=');
      await context.setCookie({ name, value, domain: '127.0.0.1' });
    }
    const page = await context.newPage();
    page.setDefaultTimeout(90_000);
    await page.setViewport({ width, height });
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      /^http/.test(request.url()) && !request.url().startsWith(`${site.origin}/`)
        ? request.abort()
        : request.continue(),
    );
    await use(page);
  } finally {
    await context.close();
  }
}

/** Opens a public page and waits for its scenes. Any warning or error in it fails the test. */
export function visit(world, url, use, options = {}) {
  return inWindow(world, options, async (page) => {
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'console',
      (message) =>
        /warn|error/.test(message.type()) &&
        !message.location().url?.endsWith('favicon.ico') &&
        complaints.push(message.text()),
    );
    await page.goto(url);
    await settle(page);
    await use(page);
    assert.deepEqual(complaints, []);
  });
}

export async function settle(frame) {
  await frame.waitForSelector('iso-scene:defined');
  await frame.$eval('iso-scene', (scene) => scene.scrollIntoView({ block: 'center' }));
  await settleScenes(frame);
}

/** Clicks a marker with the mouse, and waits until it is open. */
export async function openMarker(frame, label) {
  const find = (wanted) => [...document.querySelectorAll('iso-marker')].find((marker) => marker.label === wanted);
  const marker = await frame.waitForFunction(find, {}, label);
  await (await marker.waitForSelector('>>> button', { visible: true })).click();
  await frame.waitForFunction((element) => element.open, {}, marker);
  return marker;
}

export async function centreColor(page) {
  const { width, height, data } = PNG.sync.read(Buffer.from(await (await page.$('iso-scene')).screenshot()));
  const centre = ((height >> 1) * width + (width >> 1)) * 4;
  return [...data.subarray(centre, centre + 3)];
}

export async function keepPicture(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
}

export const readPublic = async (url) => (await fetch(url)).text();
