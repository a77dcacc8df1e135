import assert from 'node:assert/strict';
import { it } from 'node:test';
import { picture } from './samples.mjs';
import { inWindow, keepPicture, openMarker, settle, visit } from './visit.mjs';

const CAMPUS = ['campus.tmx', 'campus-ground.tsx', 'campus-ground.png', 'campus-scenery.tsx', 'campus-places.csv'];

const click = (page, selector) => page.locator(selector).click();

async function addBlock({ site }, page) {
  await page.goto(`${site.origin}/wp-admin/post-new.php`);
  await page.waitForSelector('.editor-post-title__input');
  await page.evaluate(() =>
    globalThis.wp.data.dispatch('core/preferences').set('core/edit-post', 'welcomeGuide', false),
  );
  await click(page, '.editor-post-title__input');
  await page.keyboard.type('Visit our campus');
  await page.keyboard.press('Enter');
  await page.keyboard.type('/Interactive');
  await click(page, '.components-autocomplete__result::-p-text(Interactive map)');
}

async function upload(page, area, names) {
  const input = await page.waitForSelector(`${area} input[type=file]`);
  await input.uploadFile(...names.map((name) => `demo/maps/${name}`));
}

async function preview(page, query) {
  const frame = await (
    await page.waitForSelector(`iframe[title="Preview of the map"][src*="${query}"]`)
  ).contentFrame();
  await frame.waitForSelector('iso-scene:defined');
  return frame;
}

async function publish(page) {
  await click(page, '.editor-post-publish-panel__toggle');
  await click(page, '.editor-post-publish-panel .editor-post-publish-button');
  return (await page.waitForSelector('.post-publish-panel__postpublish-header a')).evaluate((link) => link.href);
}

export function editorCases(world) {
  it('takes an Author from a folder of files to a public map with a marker to click', async () => {
    let url;
    await inWindow(world, { user: world.author, width: 1440 }, async (page) => {
      await addBlock(world, page);
      await page.waitForSelector('.components-placeholder');
      await keepPicture(page, 'editor-empty');
      await upload(page, '.components-placeholder', CAMPUS);
      await (await preview(page, 'revision=1')).waitForSelector('::-p-text(Upload campus-scenery.png.)');
      await keepPicture(page, 'editor-missing');
      await upload(page, '.block-editor-block-inspector', ['campus-scenery.png']);
      await preview(page, 'revision=2');

      await click(page, 'label::-p-text(Searchable list of places)');
      await click(page, 'label::-p-text(Directions between places)');
      await click(page, 'label::-p-text(Length of a cell)');
      await page.keyboard.type('2,5 m');
      await click(page, '.block-editor-block-toolbar [aria-label="Align"]');
      await click(page, '[role=menuitemradio]::-p-text(Wide width)');
      const frame = await preview(page, 'align=wide');
      await settle(frame);
      assert.equal(await frame.$('.iso-scene-problem'), null);
      assert.equal((await frame.$$('iso-marker')).length, 25);
      await openMarker(frame, 'Great Hall');
      await keepPicture(page, 'editor');
      url = await publish(page);
    });

    await visit(world, url, async (page) => {
      const marker = await openMarker(page, 'Great Hall');
      assert.match(
        await marker.evaluate((element) => element.textContent),
        /Ceremonies, concerts and the admissions office/,
      );
      await click(page, 'iso-directory >>> summary');
      await (await page.waitForSelector('iso-directory >>> select[name=to]')).select('Great Hall');
      await (await page.waitForSelector('iso-directory >>> select[name=from]')).select('Bus stop');
      const route = await page.waitForSelector('iso-route');
      await page.waitForFunction((element) => element.length > 20, {}, route);
      const [cells, message] = await route.evaluate(({ length, message }) => [length, message]);
      assert.ok(Math.abs(message.match(/([\d.]+)\sm$/)[1] - cells * 2.5) < 1, message);
      await keepPicture(page, 'public');
    });
    const fitsPhone = async (page) => {
      assert.equal(await page.$eval('html', ({ scrollWidth, clientWidth }) => scrollWidth - clientWidth), 0);
      await keepPicture(page, 'phone');
    };
    await visit(world, url, fitsPhone, { width: 360, height: 800 });
  });

  it('picks a picture and a table from the media library', async () => {
    const plan = await world.author.upload('plan.png', picture([0, 160, 80], 640, 360));
    const rooms = await world.author.upload('rooms.csv', 'label,x,y\nReception,100,100\nCloakroom,left,1\n');
    await inWindow(world, { user: world.author }, async (page) => {
      const choose = async (button, file) => {
        await click(page, button);
        const library = '.supports-drag-drop:not([style*="none"]) .media-modal';
        await click(page, `${library} #menu-item-browse`);
        await click(page, `${library} .attachment[data-id="${file.id}"]`);
        assert.equal((await page.$$(`${library} .attachment`)).length, 1);
        await click(page, `${library} .media-button-select`);
      };
      await addBlock(world, page);
      await choose('.components-placeholder button::-p-text(Media Library)', plan);
      await choose('[aria-label="Table of places: Choose"]', rooms);
      await page.waitForSelector('[aria-label="Table of places: rooms.csv"]');
      const frame = await preview(page, `places=${rooms.id}`);
      await settle(frame);
      await frame.waitForSelector('.iso-scene-problem::-p-text(row 3)');
      await openMarker(frame, 'Reception');
    });
  });

  it('keeps the preview from visitors and from links made elsewhere', async () => {
    const { id } = await world.author.upload('plan.png', picture([0, 0, 0]));
    const url = `${world.site.origin}/wp-admin/admin-ajax.php?action=iso_scene_preview&map=${id}`;
    assert.equal((await fetch(url)).status, 400);
    assert.match(await world.author.read(url), /The preview has expired/);
  });
}
