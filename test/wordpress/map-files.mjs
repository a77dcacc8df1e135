import assert from 'node:assert/strict';
import { it } from 'node:test';
import { block, map, picture, tileset } from './samples.mjs';
import { centreColor, readPublic, visit } from './visit.mjs';

const [RED, GREEN, BLUE] = [
  [200, 0, 0],
  [0, 200, 0],
  [0, 0, 200],
];

async function listedFiles(url) {
  const [, json] = (await readPublic(url)).match(/data-files="(.*?)"/);
  return JSON.parse(json.replaceAll('&quot;', '"'));
}

export function mapFileCases(world) {
  const shows = (url, color) => visit(world, url, async (page) => assert.deepEqual(await centreColor(page), color));
  const publishMap = async (content, name = 'plan.tmx') =>
    world.author.publish(block({ map: (await world.author.upload(name, content)).id }));

  it('finds files that WordPress renamed, whatever folders the map names', async () => {
    const url = await publishMap(map('..\\sets\\Grüne Wiese &amp; Co.tsx'));
    await world.author.upload('Grüne Wiese & Co.tsx', tileset('img/my tile-32x32.PNG'));
    const image = await world.author.upload('my tile-32x32.PNG', picture(GREEN));
    assert.match(image.source_url, /my-tile-32x32-1\.png$/);
    await shows(url, GREEN);
  });

  it('follows a JSON map through a template to its tileset and image', async () => {
    const layers = [{ type: 'objectgroup', objects: [{ id: 1, template: 'things/well.tj' }] }];
    const url = await publishMap(JSON.stringify({ layers }).replace('/', '\\/'), 'plan.tmj');
    const files = {
      'things/well.tj': await world.author.upload('well.tj', '{"tileset": {"firstgid": 1, "source": "../stone.tsj"}}'),
      '../stone.tsj': await world.author.upload('stone.tsj', '{"image": "stone.png", "source": "things/well.tj"}'),
      'stone.png': await world.author.upload('stone.png', picture(RED)),
    };
    assert.deepEqual(
      await listedFiles(url),
      Object.fromEntries(Object.entries(files).map(([path, file]) => [path, file.source_url])),
    );
  });

  it('gives each map the files that came with it, and never a colleague’s in their place', async () => {
    const urls = [];
    for (const [date, color] of [
      ['2020-03-01T12:00:00', RED],
      ['2020-03-02T12:00:00', GREEN],
    ]) {
      const { id } = await world.author.upload('plan.tmx', map('tiles.tsx'), { date });
      await world.author.upload('tiles.tsx', tileset('tiles.png'), { date });
      await world.author.upload('tiles.png', picture(color), { date: date.replace('12:00', '12:05') });
      await world.colleague.upload('tiles.png', picture(BLUE), { date });
      urls.push(await world.author.publish(block({ map: id })));
    }
    await shows(urls[0], RED);
    await shows(urls[1], GREEN);
  });

  it('does not take tile-1.png for a renamed tile.png', async () => {
    const url = await publishMap(map('tiles.tsx'));
    await world.author.upload('tiles.tsx', tileset('tile.png'));
    await world.author.upload('tile-1.png', picture(RED));
    assert.deepEqual(Object.keys(await listedFiles(url)), ['tiles.tsx']);
  });

  it('uses a large image at its full size, also one from before the plugin', async () => {
    const image = await world.author.upload('sheet.png', picture(RED));
    // WordPress shrinks only some formats, and only where it has an image library.
    world.site.php(
      `delete_post_meta($input, '_iso_scene_name');
      update_attached_file($input, str_replace('.png', '-scaled.png', get_attached_file($input)));
      wp_update_attachment_metadata($input, ['original_image' => 'sheet.png'] + wp_get_attachment_metadata($input));`,
      image.id,
    );
    const url = await publishMap(map('tiles.tsx'));
    await world.author.upload('tiles.tsx', tileset('sheet.png'));
    assert.equal((await listedFiles(url))['sheet.png'], image.source_url);
  });

  it('tells editors, and only them, which files are missing, until they are uploaded', async () => {
    const url = await publishMap(map('a.tsx', 'b.tsx'));
    assert.match(await world.author.read(url), /Upload a\.tsx and b\.tsx\./);
    assert.doesNotMatch(await readPublic(url), /iso-scene-problem/);
    await world.author.upload('a.tsx', tileset('tiles.png'));
    await world.author.upload('b.tsx', tileset('./tiles.png'));
    const image = await world.author.upload('tiles.png', picture(RED));
    assert.doesNotMatch(await world.author.read(url), /iso-scene-problem/);
    await world.author.delete(image);
    assert.match(await world.author.read(url), /Upload tiles\.png\./);
  });

  it('reports two files that differ only by folder', async () => {
    const url = await publishMap(map('summer/a.tsx', 'winter/b.tsx'));
    for (const name of ['a.tsx', 'b.tsx']) await world.author.upload(name, tileset('tiles.png'));
    assert.match(await world.author.read(url), /both summer\/tiles\.png and winter\/tiles\.png/);
  });
}
