import assert from 'node:assert/strict';
import { it } from 'node:test';
import { map, picture, tileset } from './samples.mjs';
import { openMarker, readPublic, visit } from './visit.mjs';

const scene = (src) => `<iso-scene label="Town">
<iso-tilemap src="${src}"></iso-tilemap>

<iso-marker x="1" y="1" label="Bakery">
<p>Open from 7 -- "fresh".</p>

<ul><li>Bread</li></ul>
</iso-marker>
</iso-scene>`;

export function handWrittenCases(world) {
  it('prints them as written, and still makes paragraphs around them', async () => {
    const [first, second] = [scene('one.tmx'), scene('two.tmx')];
    const html = await readPublic(await world.admin.publish(`Before\n\n${first}\nBetween\n${second}\n\nAfter`));
    assert.ok(
      html.includes(`<p>Before</p>\n${first}\n<p>Between</p>\n${second}\n<p>After</p>`),
      html.match(/<p>Before[^]*After/)?.[0],
    );
    assert.match(html, /iso-scene\.iife\.js/);
  });

  it('does so in a text widget, and in a classic post that follows one made of blocks', () => {
    const written = scene('one.tmx');
    const outputs = world.site.php(
      `apply_filters('the_content', '<!-- wp:paragraph --><p>Blocks</p><!-- /wp:paragraph -->');
      return [apply_filters('the_content', $input), apply_filters('widget_text_content', $input)];`,
      written,
    );
    assert.deepEqual(outputs, [`${written}\n`, `${written}\n`]);
  });

  it('finds the files of a map in the media library, in a classic post and in an HTML block', async () => {
    const town = await world.admin.upload('plan.tmx', map('sets/tiles.tsx'));
    await world.admin.upload('tiles.tsx', tileset('../art/tiles.png'));
    await world.admin.upload('tiles.png', picture([0, 160, 80]));
    for (const content of [
      scene(town.source_url),
      `<!-- wp:html -->${scene(new URL(town.source_url).pathname)}<!-- /wp:html -->`,
    ]) {
      await visit(world, await world.admin.publish(content), (page) => openMarker(page, 'Bakery'));
    }
  });

  it('gives an Author no new HTML', async () => {
    const html = await readPublic(await world.author.publish(scene('one.tmx')));
    assert.match(html, /Open from 7/);
    assert.doesNotMatch(html, /iso-scene/);
  });
}
