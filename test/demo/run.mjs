// Uses the demo's own tools as a visitor does, against dist/. `npm run test:demo -- <pattern>` picks some.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { PAGES } from '../../demo/shell/pages.js';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/static-server.mjs';
import { Checks, settleScenes, withPage } from '../support/checks.mjs';
import { colorAtCell, picture, tileset } from '../support/plain-maps.mjs';
import { playGame } from './game.mjs';

const [GREEN, BLUE] = [
  [40, 160, 90],
  [60, 90, 200],
];
const MAP = `<?xml version="1.0" encoding="UTF-8"?>
<map orientation="isometric" width="8" height="8" tilewidth="32" tileheight="16">
 <tileset firstgid="1" source="sets/grass.tsx"/>
 <tileset firstgid="2" source="sets/water/water.tsx"/>
 <layer id="1" name="Ground" width="8" height="8"><data encoding="csv">${Array.from({ length: 64 }, (_, cell) => (cell < 32 ? 1 : 2))}</data></layer>
</map>`;
// Two images share a name, so only their folders tell them apart.
const FILES = {
  'fair/Fête #1.tmx': MAP,
  'fair/sets/grass.tsx': tileset('tiles.png', 32, 16),
  'fair/sets/tiles.png': picture(GREEN, 32, 16),
  'fair/sets/water/water.tsx': tileset('tiles.png', 32, 16),
  'fair/sets/water/tiles.png': picture(BLUE, 32, 16),
  'broken.tmx': MAP.slice(0, 200),
  'plan.png': picture(BLUE, 640, 360),
  'places.csv': 'Name;X;Y\nCafé;2;3\nNowhere;east;1\n',
  'notes.md': 'Notes',
};

const scratch = mkdtempSync(join(tmpdir(), 'iso-studio-'));
for (const [path, content] of Object.entries(FILES)) {
  mkdirSync(dirname(join(scratch, path)), { recursive: true });
  writeFileSync(join(scratch, path), content);
}
const server = await serve({ '/demo/': 'demo', '/dist/': 'dist', '/site/': scratch });
const browser = await launchBrowser();
const checks = new Checks(process.argv[2]);

/** `expected` matches the console messages that the check provokes. */
function onPage(path, use, expected = /^$/) {
  const run = async (page, { problems }) => {
    page.setDefaultTimeout(60_000);
    const result = await use(page);
    assert.deepEqual(
      problems.filter((problem) => !expected.test(problem)),
      [],
    );
    return result;
  };
  return withPage(browser, server.origin + path, run, { width: 1280, height: 900 });
}

const status = (page, text) => page.waitForSelector(`#status::-p-text(${text})`);
const inStudio = (use, expected) =>
  onPage('/demo/studio.html', (page) => status(page, 'sample town.').then(() => use(page)), expected);
const markup = (page) => page.$eval('.markup textarea', ({ value }) => value);
const markupHas = (page, text, wanted = true) =>
  page.waitForFunction(
    (...[part, has]) => document.querySelector('.markup textarea').value.includes(part) === has,
    {},
    text,
    wanted,
  );

async function drop(page, ...paths) {
  const session = await page.createCDPSession();
  const data = { items: [], files: paths.map((path) => resolve(scratch, path)), dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 400, y: 150, data });
}

async function choose(page, ...paths) {
  const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('#choose-files')]);
  await chooser.accept(paths.map((path) => resolve(scratch, path)));
}

async function clickCell(page, x, y) {
  const point = await page.$eval('iso-scene', (scene, cell) => scene.cellToClient(cell), { x, y });
  await page.mouse.click(point.x, point.y);
}

async function buildCottage(page, x, y) {
  await page.locator('placeable-list >>> ::-p-text(Cottage)').click();
  await clickCell(page, x, y);
  await markupHas(page, `<iso-object type="cottage" x="${x}" y="${y}"`);
}

async function addMarker(page, x, y, label, description) {
  await page.click('#add-marker');
  await clickCell(page, x, y);
  await page.waitForSelector('#markers [name=label]:focus');
  await page.keyboard.type(label);
  await page.type('#markers li:last-child [name=description]', description);
}

try {
  await checks.run('studio: a dropped folder becomes a page that works by itself', async () => {
    const html = await inStudio(async (page) => {
      await drop(page, 'fair');
      await status(page, 'Showing Fête #1.tmx');
      await buildCottage(page, 2, 2);
      await addMarker(page, 5, 3, 'Tea & "cake"', 'Open <b>late</b>');
      await page.browserContext().overridePermissions(server.origin, ['clipboard-read', 'clipboard-sanitized-write']);
      await page.locator('.markup button::-p-text(Copy)').click();
      await page.waitForSelector('::-p-text(Copied.)');
      return page.evaluate(() => navigator.clipboard.readText());
    });
    assert.doesNotMatch(html, /blob:|manipulation-parent|tower/);
    writeFileSync(join(scratch, 'fair/index.html'), html);
    copyFileSync('dist/iso-scene.iife.js', join(scratch, 'fair/iso-scene.iife.js'));
    await onPage('/site/fair/', async (page) => {
      await settleScenes(page);
      assert.deepEqual([await colorAtCell(page, 6, 1), await colorAtCell(page, 2, 6)], [GREEN, BLUE]);
      assert.notDeepEqual(await colorAtCell(page, 2, 2), GREEN);
      await page.locator('::-p-aria([name=\'Tea & "cake"\'][role="button"])').click();
      assert.equal(await page.$eval('iso-marker[open]', ({ textContent }) => textContent), 'Open <b>late</b>');
    });
  });

  await checks.run('studio: the output follows undo, removal and the choice to keep the tools', () =>
    inStudio(async (page) => {
      await buildCottage(page, 7, 21);
      await page.keyboard.down('Control');
      await page.keyboard.press('z');
      await page.keyboard.up('Control');
      await markupHas(page, 'cottage', false);
      await addMarker(page, 12, 12, 'Market', '');
      await page.click('[aria-label="Remove Market"]');
      await markupHas(page, 'iso-marker', false);
      await page.click('#keep-tools');
      assert.match(await markup(page), /name="tower"[^]*<manipulation-parent>/);
    }),
  );

  await checks.run('studio: names missing files, and goes on when they come', () =>
    inStudio(async (page) => {
      const files = readdirSync('demo/maps')
        .filter((name) => name.startsWith('campus-'))
        .map((name) => resolve('demo/maps', name));
      await choose(page, resolve('demo/maps/campus.tmx'), ...files.filter((path) => path.endsWith('.tsx')));
      await status(page, 'campus.tmx also needs campus-ground.png and campus-scenery.png');
      assert.match(await markup(page), /src="town.tmx"/);
      await choose(page, ...files.filter((path) => !path.endsWith('.tsx')));
      await status(page, 'campus-places.csv: 25');
      assert.match(
        await markup(page),
        /src="campus.tmx"[^]*label="Library".*href="https:\/\/example.org\/campus\/library"/,
      );
      await choose(page, resolve('demo/maps/campus-places.csv'));
      await status(page, 'campus-places.csv: 0');
    }, /blob:missing/),
  );

  await checks.run('studio: no work is lost to a bad file, a refusal or a map saved again', () =>
    inStudio(async (page) => {
      await drop(page, 'fair');
      await status(page, 'Showing');
      await buildCottage(page, 2, 2);
      await drop(page, 'places.csv');
      await status(page, 'row 3');
      const before = await markup(page);
      assert.match(before, /label="Café"/);
      page.once('dialog', (dialog) => dialog.dismiss());
      for (const [path, answer] of [
        ['broken.tmx', 'broken.tmx is not'],
        ['plan.png', 'Showing Fête'],
        ['notes.md', 'There is no map'],
        ['fair', 'Showing Fête'],
      ]) {
        await drop(page, path);
        await status(page, answer);
        assert.equal(await markup(page), before, path);
        assert.equal((await page.$$('iso-scene, iso-scene > iso-object, iso-marker')).length, 3, path);
      }
    }, /broken.tmx/),
  );

  await checks.run('studio: markers on a picture are saved as a table', () =>
    inStudio(async (page) => {
      await choose(page, 'plan.png');
      await status(page, 'Showing plan.png');
      await page.click('#add-marker');
      await page.keyboard.press('ArrowRight');
      await page.keyboard.press('Enter');
      await page.waitForSelector('#markers [name=label]:focus');
      await page.keyboard.type('Hall, "east"');
      const [, x, y] = (await markup(page)).match(/<iso-image src="plan.png">[^]*<iso-marker [^>]*x="(\d+)" y="(\d+)"/);
      const session = await browser.target().createCDPSession();
      const browserContextId = page.browserContext().id;
      await session.send('Browser.setDownloadBehavior', {
        behavior: 'allow',
        downloadPath: scratch,
        browserContextId,
        eventsEnabled: true,
      });
      const saved = new Promise((done) =>
        session.on('Browser.downloadProgress', ({ state }) => state !== 'inProgress' && done()),
      );
      await page.click('#save-places');
      await saved;
      assert.equal(
        readFileSync(join(scratch, 'plan-places.csv'), 'utf8'),
        `\ufefflabel,x,y,description\r\n"Hall, ""east""",${x},${y},\r\n`,
      );
    }),
  );

  await checks.run('an example follows its edited markup, lists its problems and resets', () =>
    onPage('/demo/map.html', async (page) => {
      await page.waitForSelector('.markup textarea');
      const original = await markup(page);
      const shown = (selector) =>
        page.waitForFunction(
          (wanted) => document.querySelector('.example iframe:not([inert])')?.contentDocument.querySelector(wanted),
          {},
          selector,
        );
      await page.locator('.markup textarea').fill('<iso-scene label="Mine"><iso-box x="east"></iso-box></iso-scene>');
      await shown('iso-scene[label=Mine] iso-box:defined');
      await page.waitForSelector('.problems ::-p-text(east)');
      await page.locator('.markup button::-p-text(Reset)').click();
      await shown('iso-tilemap:defined');
      assert.equal(await markup(page), original);
      assert.equal(await page.$('.problems li'), null);
    }),
  );

  for (const name of Object.keys(PAGES).filter((page) => page !== 'studio')) {
    await checks.run(`the examples of ${name}.html run again from the markup that it shows`, () =>
      onPage(`/demo/${name}.html`, async (page) => {
        await page.waitForSelector('.markup');
        for (const example of await page.$$('.example')) {
          const panel = await example.evaluateHandle(({ nextElementSibling }) => nextElementSibling);
          await (await panel.$('button::-p-text(Reset)')).click();
          const frame = await (await example.waitForSelector('iframe:not([inert])')).contentFrame();
          assert.ok((await settleScenes(frame)) > 0);
          assert.ok((await (await frame.$('.previewed iso-scene')).boundingBox()).height > 200);
        }
        assert.deepEqual(await page.$$eval('.problems li', (items) => items.map((item) => item.textContent)), []);
      }),
    );
  }

  await checks.run('game: is played by keys and pointer, paused, lost and begun again', () =>
    onPage('/demo/game.html', playGame),
  );
} finally {
  await browser.close();
  server.close();
  rmSync(scratch, { recursive: true, force: true });
}
checks.finish();
