import assert from 'node:assert/strict';
import { it } from 'node:test';
import { block, picture, TOWN_FILES } from './samples.mjs';
import { centreColor, inWindow, keepPicture, openMarker, readPublic, visit } from './visit.mjs';

const GREEN = [0, 160, 80];

export function publishingCases(world) {
  it('lets an Author publish by shortcode, with a table as Excel saves it', async () => {
    assert.equal(world.site.php(`return user_can(get_user_by('login', 'author'), 'unfiltered_html');`), false);
    for (const name of TOWN_FILES) await world.author.upload(name);
    await world.author.upload(
      'Our places.csv',
      Buffer.from('Name;X;Y;Description\r\nCafé Süd;4;7,5;Soup <b>daily</b>\r\n', 'latin1'),
    );
    const url = await world.author.publish(
      'Before.\n\n[iso_scene map="town.tmx" places="Our places.csv" layer="Places" height="420" minimap deep-link controls="false"]\n\nAfter.',
    );
    await visit(world, url, async (page) => {
      const scene = await page.$eval('iso-scene', (element) => [
        element.offsetHeight,
        ...['controls', 'deep-link'].map((name) => element.hasAttribute(name)),
      ]);
      assert.deepEqual(scene, [420, false, true]);
      assert.equal((await page.$$('iso-marker')).length, 10);
      const marker = await openMarker(page, 'Café Süd');
      assert.match(await marker.evaluate((element) => element.textContent), /Soup <b>daily<\/b>/);
      await keepPicture(page, 'shortcode');
    });
  });

  it('shows a picture with markers, named by id or by address', async () => {
    const plan = await world.author.upload('plan.png', picture(GREEN, 640, 360));
    const places = await world.author.upload('rooms.csv', 'label,x,y\nReception,100,100\n');
    for (const content of [
      block({ map: plan.id, places: places.id }),
      `[iso_scene map="${plan.source_url}" places="${places.id}"]`,
    ]) {
      await visit(world, await world.author.publish(content), async (page) => {
        assert.deepEqual(await centreColor(page), GREEN);
        await openMarker(page, 'Reception');
      });
    }
  });

  it('keeps settings as text', async () => {
    const { id } = await world.author.upload('plan.png', picture(GREEN));
    const label = 'The "Old" Mill\'s [gallery] yard > 5 m';
    const url = await world.author.publish(
      block({ map: id, label }) +
        `[iso_scene map=${id} label='a" title="b' height="1px;color:red" align='x" title="b']`,
    );
    await visit(world, url, async (page) => {
      const labels = await page.$$eval('iso-scene', (scenes) =>
        scenes.map((scene) => scene.getAttribute('label').replace(/[“”″]/g, '"')),
      );
      assert.deepEqual(labels, [label, 'a" title="b']);
      assert.equal(await page.$('.wp-block-iso-scene-map[title], iso-scene[title], iso-scene[style*=red]'), null);
    });
  });

  it('loads its script and styles only on pages that show a scene', async () => {
    const { id } = await world.author.upload('plan.png', picture(GREEN));
    const withScenes = await readPublic(await world.author.publish(block({ map: id }).repeat(2)));
    assert.equal(withScenes.match(/iso-scene\.iife\.js/g).length, 1);
    assert.doesNotMatch(withScenes, /editor\.js/);
    await world.admin.publish('<iso-scene label="By hand"></iso-scene>');
    assert.doesNotMatch(await readPublic(await world.author.publish('No map here.')), /plugins\/iso-scene/);
    const excerpts = await readPublic(world.site.origin);
    assert.match(excerpts, /No map here/);
    assert.doesNotMatch(excerpts, /plugins\/iso-scene/);
  });

  it('explains a missing map to editors, and shows visitors nothing', async () => {
    const url = await world.author.publish('[iso_scene map="twon.tmx"]\n\n[iso_scene]\n\n[iso_scene map="999999"]');
    const page = await world.author.read(url);
    for (const problem of [/has no file .{1,7}twon\.tmx/, /No map is chosen/, /has no file .{1,7}999999/])
      assert.match(page, problem);
    assert.doesNotMatch(await readPublic(url), /iso-scene|iso_scene/);
  });

  it(
    'offers the picture and the table where scripts are off',
    { skip: process.env.BROWSER_UNDER_TEST === 'firefox' && 'Firefox cannot be told to turn them off' },
    async () => {
      const plan = await world.author.upload('plan.png', picture(GREEN));
      const places = await world.author.upload('rooms.csv', 'label,x,y\nReception,1,1\n');
      const url = await world.author.publish(block({ map: plan.id, places: places.id, label: 'Ground floor' }));
      await inWindow(world, {}, async (page) => {
        await page.setJavaScriptEnabled(false);
        await page.goto(url);
        const visible = async (selector) => (await (await page.$(selector)).boundingBox()) !== null;
        assert.deepEqual(
          await Promise.all(['iso-scene', 'img[alt="Ground floor"]', `a[href="${places.source_url}"]`].map(visible)),
          [false, true, true],
        );
      });
    },
  );
}
